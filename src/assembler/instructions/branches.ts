import type { Instruction } from '../../isa/instructions';
import { integer } from '../evaluator';
import type { Pass } from '../pass';
import { Pragma } from '../pragmas';
import { fitsSigned, mayShorten, offsetTo } from './sizing';

export function encodeBranch(pass: Pass, written: Instruction, short: Instruction, long: Instruction): void {
  const [value] = pass.values(1);
  const target = integer(value);
  const shortOffset = target === undefined ? 0 : offsetTo(pass, target, short.bytes);
  let chosen = written;
  if (pass.pragmas & Pragma.AutoBranchLength) {
    const reaches = mayShorten(pass, value, 'target') && fitsSigned(shortOffset, 8);
    chosen = value.mark === '<' || (value.mark !== '>' && reaches) ? short : long;
  }
  if (chosen === short && !fitsSigned(shortOffset, 8)) {
    const beyond = shortOffset < 0 ? -128 - shortOffset : shortOffset - 127;
    const distance = `${beyond} byte${beyond === 1 ? '' : 's'}`;
    pass.report.error(
      `The target is ${distance} out of this branch's reach; use ${long.mnemonic.toUpperCase()}`,
      value.span,
    );
  }
  const offset = shortOffset + short.bytes - chosen.bytes;
  pass.output.opcode(chosen.opcode);
  pass.output.bytes(offset, chosen === short ? 1 : 2);
}
