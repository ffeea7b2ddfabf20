import type { Instruction } from '../../isa/instructions';
import { pairCodes, stackedRegisters } from '../../isa/register-codes';
import type { Pass } from '../pass';
import { SourceError } from '../source-error';
import { integer } from '../symbols/evaluator';
import type { Value } from '../symbols/value';

function pairCode(value: Value): number {
  // asm6809 takes a number for the codes that have no name.
  const code = value.kind === 'scalar' ? (integer(value) ?? 0) : pairCodes.get(value.register ?? '');
  if (code !== undefined && code >= 0 && code <= 15 && !value.step && !value.mark) return code;
  throw new SourceError('Expected one of A, B, D, X, Y, U, S, PC, DP and CC', value.span);
}

export function encodePair(pass: Pass, { opcode }: Instruction): void {
  const values = pass.values(2);
  const [from, to] = values.map(pairCode);
  if (from < 8 !== to < 8) pass.report.warning('These registers differ in size', values[1].span);
  pass.output.opcode(opcode);
  pass.output.byte((from << 4) | to);
}

export function encodeList(pass: Pass, { opcode, mnemonic }: Instruction): void {
  const registers = stackedRegisters(opcode);
  let postbyte = 0;
  for (const value of pass.values(1, Infinity)) {
    const bit = registers.indexOf(value.register ?? '');
    if (value.mark === '#') postbyte |= integer(value) ?? 0;
    else if (value.register === 'd') postbyte |= 0x06;
    else if (bit >= 0) postbyte |= 1 << bit;
    else
      throw new SourceError(
        `${mnemonic.toUpperCase()} takes ${registers.join(', ').toUpperCase()} and D`,
        value.span,
      );
  }
  pass.output.opcode(opcode);
  pass.output.byte(postbyte);
}
