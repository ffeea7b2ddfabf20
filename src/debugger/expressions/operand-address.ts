/** The effective address of an operand written as in the source: `5,x`, `,--y`, `[table]`, `<flag`. */
import { signed } from '../../base/describe-number';
import { compile, type EvaluationScope } from './evaluate';

const INDEXED = /^(?<offset>.*),\s*(?<decrement>-{0,2})(?<register>[xyus]|pcr?)\+{0,2}$/i;

/** Nothing for a plain expression. */
export function compileOperand(text: string, scope: EvaluationScope): (() => number) | undefined {
  const { machine } = scope;
  const inner = /^\[(.*)]$/.exec(text)?.[1].trim();
  if (inner !== undefined) {
    const pointer = compileOperand(inner, scope) ?? compile(inner, scope);
    return () => machine.peekWord(pointer());
  }
  const indexed = INDEXED.exec(text)?.groups;
  if (indexed) {
    const offset = compileOffset(indexed.offset.trim().replace(/^[<>]+/, ''), scope);
    const register = indexed.register.toLowerCase();
    const base = register === 'pcr' ? () => 0 : compile(register, scope);
    return () => (base() + offset() - indexed.decrement.length) & 0xffff;
  }
  if (!/^[<>]./.test(text)) return undefined;
  const value = compile(text.slice(1), scope);
  return text.startsWith('<') ? () => (machine.cpu.dp << 8) | (value() & 0xff) : () => value() & 0xffff;
}

function compileOffset(text: string, scope: EvaluationScope): () => number {
  const value = compile(text || '0', scope);
  return /^[ab]$/i.test(text) ? () => signed(value(), 8) : value;
}
