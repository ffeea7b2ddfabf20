/** What a watch is about: a number, or something in memory. */
import { CPU_REGISTERS, isCpuRegister } from '../../chips/mc6809/register-names';
import { type Home, RAM } from '../inspection/homes';
import { firstNumber, itemOf, type Items } from '../inspection/item-parts';
import { declaredItems } from '../inspection/program-data';
import { registerNamed } from '../inspection/register-names';
import { compileTarget, type EvaluationScope } from './evaluate';
import { compileOperand } from './operand-address';
import type { ValueFormat } from './value-format';

export interface Subject {
  /** Of the expression; for an operand, its effective address. */
  value: number;
  /** Of the label that it is worked out from. */
  home?: Home;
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
  const immediate = text !== expression;
  const operand = compileOperand(expression, scope);
  const evaluated = operand ?? compileTarget(expression, scope, immediate ? 'symbol' : 'register');
  const isRegister = !immediate && isCpuRegister(expression.toLowerCase());
  const symbol = isRegister ? undefined : scope.sources.symbol(expression, scope.viewpoint);
  const call = memoryCall(expression);
  const width = call ? 8 * call.itemSize : symbol ? undefined : registerWidth(expression, scope);
  const bits = symbol?.kind === 'label' ? 16 : width;
  const asked = (format.itemSize ?? format.count ?? format.text) !== undefined;

  return () => {
    const target = evaluated();
    const { value, address, home, named } = target;
    const declared = (): Items | undefined => named ?? target.rest ?? declaredItems(target, scope);
    const byte: Items = { address, home, itemSize: 1, count: 1 };
    if (asked) {
      const { itemSize, struct } = askedType(format) ?? declared() ?? byte;
      return { value, home, items: { address, home, itemSize, struct, count: format.count?.() ?? 1 } };
    }
    if (operand) {
      const first = named && (named.count > 1 ? itemOf(named, 0) : named);
      return { value, home, items: first ?? firstNumber(declared() ?? byte) };
    }
    const pointsAtData = immediate && value > 0xff && value === address;
    return {
      value,
      home,
      bits,
      items: named ?? (pointsAtData ? declared() : undefined) ?? (home === RAM ? byte : undefined),
    };
  };
}

function askedType({ itemSize, struct, text }: ValueFormat): Pick<Items, 'itemSize' | 'struct'> | undefined {
  if (itemSize === undefined) return text && { itemSize: 1 };
  return { itemSize, struct: struct?.size === itemSize ? struct : undefined };
}
