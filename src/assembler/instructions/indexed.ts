import {
  type IndexedForm,
  indexedForms as forms,
  indexRegisters,
  indirectBit,
} from '../../isa/indexed-forms';
import type { Instruction } from '../../isa/instructions';
import type { Pass } from '../pass';
import { Pragma } from '../pragmas';
import { SourceError } from '../source-error';
import { integer } from '../symbols/evaluator';
import type { Value } from '../symbols/value';
import { fitsSigned, mayShorten, offsetTo, warnIfByteWouldDo } from './sizing';

interface Choice {
  form: IndexedForm;
  offset: number;
}

const steppingForms = new Map([
  [1, forms.increment1],
  [2, forms.increment2],
  [-1, forms.decrement1],
  [-2, forms.decrement2],
]);

const accumulatorForms = new Map([
  ['a', forms.offsetA],
  ['b', forms.offsetB],
  ['d', forms.offsetD],
]);

/** What lwasm refuses, asm6809 assembles all the same. */
function complain({ dialect, report }: Pass, message: string, { span }: Value): void {
  if (dialect.checksRanges) report.error(message, span);
  else report.warning(message, span);
}

function constantOffset(pass: Pass, value: Value, indirect: boolean): Choice {
  const offset = integer(value) ?? 0;
  if (value.mark === '<<' && indirect)
    throw new SourceError('An indirect offset cannot be 5 bits', value.span);
  if (value.mark === '<<')
    return { form: forms.offset5, offset: offset >= 0xfff0 ? offset - 0x10000 : offset };
  if (value.mark === '<') return { form: forms.offset8, offset };
  if (value.mark === '>' || !mayShorten(pass, value, 'offset') || !fitsSigned(offset, 8))
    return { form: forms.offset16, offset };
  if (offset === 0 && (value.kind === 'empty' || !(pass.pragmas & Pragma.NoIndex0ToNone))) {
    return { form: forms.noOffset, offset };
  }
  return { form: fitsSigned(offset, 5) && !indirect ? forms.offset5 : forms.offset8, offset };
}

/** `n,PCR` names the target; `n,PC` gives the offset itself. */
function programCounterOffset(
  pass: Pass,
  instruction: Instruction,
  value: Value,
  namesTarget: boolean,
): Choice {
  if (value.mark === '<<') throw new SourceError('An offset from PC cannot be 5 bits', value.span);
  const number = integer(value);
  const offset =
    number !== undefined && namesTarget ? offsetTo(pass, number, instruction.bytes + 1) : (number ?? 0);
  if (
    value.mark === '<' ||
    (value.mark !== '>' &&
      mayShorten(pass, value, namesTarget ? 'target' : 'offset') &&
      fitsSigned(offset, 8))
  ) {
    return { form: forms.relative8, offset };
  }
  return { form: forms.relative16, offset: namesTarget ? offset - 1 : offset };
}

function choose(pass: Pass, instruction: Instruction, [offset, base]: Value[], indirect: boolean): Choice {
  const { register = '' } = base;
  const fromPc = register === 'pc' || register === 'pcr';
  if (offset.mark === '#') throw new SourceError('An offset takes no "#"', offset.span);
  if (fromPc ? base.step : !indexRegisters.includes(register)) {
    throw new SourceError(
      `Expected X, Y, U${fromPc ? ' or S' : ', S or PCR'} as the index register`,
      base.span,
    );
  }
  if (fromPc) {
    return programCounterOffset(
      pass,
      instruction,
      offset,
      register === 'pcr' || (pass.pragmas & Pragma.PcAsPcr) !== 0,
    );
  }
  const stepping = steppingForms.get(base.step ?? 0);
  if (stepping) {
    if (offset.kind !== 'empty')
      throw new SourceError('Auto-increment and decrement take no offset', offset.span);
    if (indirect && stepping.documentedAs === 'plain')
      complain(pass, 'An indirect operand must step by two', base);
    return { form: stepping, offset: 0 };
  }
  if (!offset.register) return constantOffset(pass, offset, indirect);
  const form = accumulatorForms.get(offset.register);
  if (!form || offset.step) throw new SourceError('Only A, B or D can be an offset', offset.span);
  return { form, offset: 0 };
}

export function encodeIndexed(
  pass: Pass,
  instruction: Instruction,
  values: Value[],
  indirect: boolean,
): void {
  const { output } = pass;
  const [first] = values;
  if (values.length > 2) throw new SourceError('Expected "]"', values[2].span);
  if (values.length === 1) {
    if (first.kind === 'empty' || (first.mark !== '' && first.mark !== '>')) {
      throw new SourceError('Expected a 16-bit address in the brackets', first.span);
    }
    const address = integer(first) ?? 0;
    output.opcode(instruction.opcode);
    output.byte(forms.extended.postbyte | indirectBit);
    output.bytes(address, 2);
    return;
  }
  if (
    !(pass.pragmas & Pragma.ForwardRefMax) &&
    (first.scalar === undefined || values[1].scalar === undefined)
  ) {
    // asm6809 gives an unknown offset no room at first, which decides between layouts that are both stable.
    output.opcode(instruction.opcode);
    output.byte(forms.noOffset.postbyte);
    return;
  }
  const { form, offset } = choose(pass, instruction, values, indirect);
  const bits = form === forms.offset5 ? 5 : 8 * form.bytes;
  if ((bits === 5 || bits === 8) && !fitsSigned(offset, bits)) {
    complain(pass, `The offset ${offset} does not fit in ${bits} bits; remove the "${first.mark}"`, first);
  }
  if (bits === 16) warnIfByteWouldDo(pass, first, offset, 'an 8-bit offset, marked "<",');
  const registerBits = Math.max(0, indexRegisters.indexOf(values[1].register ?? '')) << 5;
  output.opcode(instruction.opcode);
  output.byte(form.postbyte | registerBits | (indirect ? indirectBit : 0) | (bits === 5 ? offset & 0x1f : 0));
  output.bytes(offset, form.bytes);
}
