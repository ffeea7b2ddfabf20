/** What a watch is about: a number, or something in memory. */
import { CPU_REGISTERS, isCpuRegister } from '../../chips/mc6809/register-names';
import type { Items } from '../inspection/data-items';
import { declaredItems, variableItems } from '../inspection/program-data';
import { registerNamed } from '../inspection/register-names';
import { compile, type EvaluationScope } from './evaluate';
import { compileOperand } from './operand-address';
import type { ValueFormat } from './value-format';

export interface Subject {
  /** Of the expression; for an operand, its effective address. */
  value: number;
  /** Where the expression itself has a width. */
  bits?: number;
  /** What is at that address, where the source, the operand or the format says that it matters. */
  items?: Items;
}

/** The `x+1` of `byte(x+1)`, if the call is the whole expression. */
export function memoryCall(expression: string): { itemSize: number; argument: string } | undefined {
  const call = /^(byte|word)\s*\((.*)\)$/i.exec(expression);
  if (!call) return undefined;
  let depth = 0;
  for (const character of call[2])
    if ((depth += Number(character === '(') - Number(character === ')')) < 0) return undefined;
  return { itemSize: /^b/i.test(call[1]) ? 1 : 2, argument: call[2] };
}

/** In whole bytes' worth of bits, so that a narrow register is not read as signed. */
function registerWidth(expression: string, scope: EvaluationScope): number | undefined {
  const lowerCase = expression.toLowerCase();
  if (isCpuRegister(lowerCase)) return CPU_REGISTERS[lowerCase];
  const named = registerNamed(expression, scope);
  return named && (named.register.bits > 8 ? 16 : 8);
}

export function compileSubject(text: string, format: ValueFormat, scope: EvaluationScope): () => Subject {
  const expression = text.replace(/^#\s*/, '');
  const operand = compileOperand(expression, scope);
  const evaluated = operand ?? compile(expression, scope);
  const register = expression.toLowerCase();
  const symbol = isCpuRegister(register) ? undefined : scope.sources.symbol(expression, scope.viewpoint);
  const call = memoryCall(expression);
  const bits = symbol?.kind === 'label' ? 16 : call ? 8 * call.itemSize : registerWidth(expression, scope);
  const asked = (format.itemSize ?? format.count ?? format.text) !== undefined;

  return () => {
    const value = evaluated();
    const address = value & 0xffff;
    const declared = declaredItems(scope.sources.mapAt(address), address);
    const known = symbol && variableItems(symbol, scope);
    if (asked) {
      const itemSize = format.itemSize ?? (format.text ? 1 : ((known ?? declared)?.itemSize ?? 1));
      return { value, items: { address, itemSize, count: format.count ?? 1 } };
    }
    if (operand) return { value, items: { address, itemSize: declared?.itemSize ?? 1, count: 1 } };
    const pointsAtData = text !== expression && value > 0xff && value === address;
    return { value, bits, items: known ?? (pointsAtData ? declared : undefined) };
  };
}
