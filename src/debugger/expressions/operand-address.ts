/** The effective address of an operand written as in the source: `5,x`, `,--y`, `[table]`, `<flag`. */
import { signed } from '../../base/describe-number';
import { peekAt } from '../inspection/homes';
import { fieldNamed, type Items } from '../inspection/item-parts';
import { structNamed } from '../inspection/program-data';
import { type Target, targetFrom } from './anchors';
import { compile, compileTarget, type EvaluationScope } from './evaluate';

const INDEXED = /^(?<offset>.*),\s*(?<decrement>-{0,2})(?<register>[xyus]|pcr?)\+{0,2}$/i;

/** Nothing for a plain expression. As in the source, a name that is not an index or an accumulator is a symbol first. */
export function compileOperand(text: string, scope: EvaluationScope): (() => Target) | undefined {
  const { machine } = scope;
  const inner = /^\[(.*)]$/.exec(text)?.[1].trim();
  if (inner !== undefined) {
    const pointer = compileOperand(inner, scope) ?? compileTarget(inner, scope, 'symbol');
    return () => targetFrom(peekAt(machine, pointer(), 2));
  }
  const indexed = INDEXED.exec(text)?.groups;
  if (indexed)
    return compileIndexed(
      indexed.offset.trim(),
      indexed.register.toLowerCase(),
      indexed.decrement.length,
      scope,
    );
  if (!/^[<>]./.test(text)) return undefined;
  const written = compileTarget(text.slice(1), scope, 'symbol');
  return () => {
    const target = written();
    const address = text.startsWith('<') ? (machine.cpu.dp << 8) | (target.address & 0xff) : target.address;
    return address === target.address ? { ...target, value: address } : targetFrom(address);
  };
}

function compileIndexed(
  text: string,
  register: string,
  decrement: number,
  scope: EvaluationScope,
): () => Target {
  const base = register === 'pcr' ? () => 0 : compile(register, scope);
  const effective = (offset: number): number => (base() + offset - decrement) & 0xffff;
  if (/^[abd]$/i.test(text) && register !== 'pcr') {
    const accumulator = compile(text, scope);
    return () => targetFrom(effective(signed(accumulator(), /d/i.test(text) ? 16 : 8)));
  }
  const expression = text.replace(/^[<>]+/, '') || '0';
  const offset = compileTarget(expression, scope, 'symbol');
  if (register === 'pcr') return () => ({ ...offset(), value: offset().address });
  const field = structField(expression, scope);
  return () => {
    const { value, address, home, named, rest } = offset();
    const target = targetFrom(effective(value), home && { address, home, items: rest });
    // An offset that is a field, or a label in a block at ORG 0, says what is there.
    const type = field ?? (target.rest ? undefined : named);
    return type
      ? { ...target, named: { ...type, address: target.address, home: target.home, name: undefined } }
      : target;
  };
}

/** Of a constant such as `point.px`. */
function structField(name: string, scope: EvaluationScope): Items | undefined {
  const [, owner = '', path = ''] = /^([^.]+)\.(.+)$/.exec(name) ?? [];
  const struct = owner && scope.sources.symbol(name)?.kind === 'constant' && structNamed(owner, scope);
  return struct ? fieldNamed({ address: 0, itemSize: struct.size, count: 1, struct }, path) : undefined;
}
