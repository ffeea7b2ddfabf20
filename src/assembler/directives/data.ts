import type { StructLayout } from '../assembly';
import { encodeString } from '../decode-source';
import type { Operation } from '../operation';
import type { OperandSyntax } from '../parsing/syntax';
import type { Pass } from '../pass';
import { Pragma } from '../pragmas';
import { integer } from '../symbols/evaluator';
import type { Value } from '../symbols/value';

interface TextStyle {
  /** Changes each byte of a string. */
  translate?: (byte: number) => number;
  /** Sets bit 7 of each operand's last byte. */
  markEnd?: boolean;
  zeroTerminated?: boolean;
}

/** FCB, FCC and their like: strings and numbers as bytes. */
export function bytesDirective(syntax: OperandSyntax, style: TextStyle = {}): Operation {
  return {
    syntax,
    makes: 'data',
    run(pass) {
      const { output } = pass;
      const end = style.markEnd ? 0x80 : 0;
      for (const value of pass.values(1, Infinity)) {
        if (typeof value.scalar !== 'string') {
          output.byte((integer(value) ?? 0) | end);
          continue;
        }
        encodeString(value.scalar, pass.line.file.encoding).forEach((byte, index, { length }) => {
          output.byte((style.translate?.(byte) ?? byte) | (index === length - 1 ? end : 0));
        });
      }
      if (style.zeroTerminated) output.byte(0);
    },
  };
}

/** FDB and FQB. */
export function wordsDirective(itemSize: number, change = (word: number) => word): Operation {
  return {
    syntax: 'expressions',
    makes: 'data',
    itemSize,
    run(pass) {
      for (const value of pass.values(1, Infinity)) pass.output.bytes(change(integer(value) ?? 0), itemSize);
    },
  };
}

/** A number of items that moves the address on: 0 while unknown or out of range. */
function countOf(pass: Pass, value: Value): number {
  const count = integer(value) ?? 0;
  if (pass.pragmas & Pragma.ForwardRefMax && (!pass.knows(value) || value.gaps !== 0))
    pass.output.section.gaps++;
  if (count >= 0 && count <= 0x10000) return count;
  pass.report.error(
    count < 0
      ? `The count cannot be negative, and is ${count}`
      : `The count ${count} is more than memory holds`,
    value.span,
  );
  return 0;
}

/** For a directive whose operand at `index` is a number of items. */
function structCounted(pass: Pass, itemSize: number, index = 0): StructLayout | undefined {
  return itemSize === 1 ? pass.structs.countedBy(pass.parsedOperands().list.at(index)) : undefined;
}

function fill(pass: Pass, count: number, value: Value | undefined): void {
  const byte = (value && integer(value)) ?? 0;
  for (let index = 0; index < count; index++) pass.output.byte(byte);
}

export const fillDirective: Operation = {
  syntax: 'expressions',
  makes: 'data',
  struct: (pass) => structCounted(pass, 1, 1),
  run(pass) {
    const [byte, count] = pass.values(2);
    fill(pass, countOf(pass, count), byte);
  },
};

/** ZMB and RZB. asm6809's takes a second operand, to fill with. */
export function zerosDirective(itemSize: number, mostOperands = 1): Operation {
  return {
    syntax: 'expressions',
    makes: 'data',
    itemSize,
    struct: (pass) => structCounted(pass, itemSize),
    run(pass) {
      const values = pass.values(1, mostOperands);
      fill(pass, countOf(pass, values[0]) * itemSize, values.at(1));
    },
  };
}

export function reserveDirective(itemSize: number): Operation {
  return {
    syntax: 'expressions',
    makes: 'data',
    itemSize,
    ownsLabel: true,
    inStruct: true,
    struct: (pass) => structCounted(pass, itemSize),
    run(pass) {
      const { open } = pass.structs;
      if (!open) pass.names.labelHere();
      const size = countOf(pass, pass.values(1)[0]) * itemSize;
      if (open) pass.structs.addField(open.struct, { size, itemSize, struct: structCounted(pass, itemSize) });
      else pass.output.reserve(size);
    },
  };
}

/** With no byte to fill with, lwasm writes zeros and asm6809 leaves a gap. */
export function alignDirective(withNoByte: 'zeros' | 'gap'): Operation {
  return {
    syntax: 'expressions',
    makes: 'data',
    run(pass) {
      const values = pass.values(1, 2);
      if (integer(values[0]) === 0) pass.report.error('The alignment must be 1 or more', values[0].span);
      const alignment = countOf(pass, values[0]) || 1;
      if (pass.output.section.gaps > 0) pass.output.section.gaps++;
      const count = (alignment - (pass.output.section.pc % alignment)) % alignment;
      if (values.length === 1 && withNoByte === 'gap') pass.output.reserve(count);
      else fill(pass, count, values.at(1));
    },
  };
}
