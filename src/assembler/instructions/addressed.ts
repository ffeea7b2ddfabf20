import type { Modes } from '../../isa/instructions';
import type { Pass } from '../pass';
import { SourceError } from '../source-error';
import { integer } from '../symbols/evaluator';
import type { Value } from '../symbols/value';
import { encodeIndexed } from './indexed';
import { mayShorten, offsetTo, warnIfByteWouldDo } from './sizing';

const branchForJump = new Map([
  ['jmp', 'BRA'],
  ['jsr', 'BSR'],
]);

function wrongMode(pass: Pass, mode: string, modes: Modes, value: Value): SourceError {
  const takes = modes.direct
    ? 'an address'
    : modes.indexed
      ? 'an indexed operand such as 1,X'
      : 'a value after "#"';
  return new SourceError(
    `${pass.fields.keyword.toUpperCase()} has no ${mode} mode; it takes ${takes}`,
    value.span,
  );
}

function encodeImmediate(pass: Pass, modes: Modes, value: Value): void {
  const instruction = modes.immediate8 ?? modes.immediate16;
  if (!instruction) throw wrongMode(pass, 'immediate', modes, value);
  const number = integer(value) ?? 0;
  if (modes.immediate8 && pass.dialect.checksRanges && (number < -128 || number > 255)) {
    pass.report.error(`${number} does not fit in a byte`, value.span);
  }
  pass.output.opcode(instruction.opcode);
  pass.output.bytes(number, modes.immediate8 ? 1 : 2);
}

/** The DREAM assembler writes indirection in round brackets. */
function checkJumpBrackets({ fields, line, report }: Pass, { span }: Value): void {
  if (!span || (fields.keyword !== 'jsr' && fields.keyword !== 'jmp') || line.text[span.start] !== '(')
    return;
  const inner = /^\(([^()\\{]+)\)$/.exec(line.written(span))?.[1];
  if (inner === undefined) return;
  report.warning(
    `Round brackets only group, so this goes straight to ${inner}; to go through a pointer, write [${inner}]`,
    span,
    { code: 'round-brackets', suggestion: `[${inner}]` },
  );
}

function encodeAbsolute(pass: Pass, modes: Modes, value: Value): void {
  if (!modes.direct || !modes.extended) throw wrongMode(pass, 'direct or extended', modes, value);
  if (value.mark === '<<')
    throw new SourceError('"<<" marks a 5-bit offset, and needs an index register', value.span);
  checkJumpBrackets(pass, value);
  const address = integer(value);
  const inPage = address !== undefined && ((address >> 8) & 0xff) === pass.output.section.directPage;
  const direct = value.mark === '<' || (value.mark === '' && inPage && mayShorten(pass, value, 'address'));
  if (pass.dialect.checksRanges && value.mark === '' && pass.knows(value) && (address ?? 0) > 0xffff) {
    pass.report.error('This address is past $FFFF', value.span);
  }
  const branch = direct ? undefined : branchForJump.get(modes.extended.mnemonic);
  if (branch) warnIfByteWouldDo(pass, value, offsetTo(pass, address ?? 0, modes.extended.bytes), branch);
  pass.output.opcode((direct ? modes.direct : modes.extended).opcode);
  pass.output.bytes(address ?? 0, direct ? 1 : 2);
}

/** An instruction with an immediate, direct, extended or indexed operand. */
export function encodeAddressed(pass: Pass, modes: Modes): void {
  const values = pass.values(1, 2);
  const [first] = values;
  if (values.length === 1 && !first.inner) {
    if (first.mark === '#') encodeImmediate(pass, modes, first);
    else encodeAbsolute(pass, modes, first);
    return;
  }
  if (!modes.indexed) throw wrongMode(pass, 'indexed', modes, first);
  const inner = values.length === 1 ? first.inner : undefined;
  encodeIndexed(pass, modes.indexed, inner ?? values, inner !== undefined);
}
