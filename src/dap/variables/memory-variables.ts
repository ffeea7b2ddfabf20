import { hex16, hex8 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { parseNumber } from '../../base/parse-number';
import type { Debugger } from '../../debugger/debugger';
import type { AddressSpace } from '../../debugger/inspection/address-spaces';
import { memoryReference } from '../memory';
import type { VariableNode, VariableSource } from './variable-source';

const ROW_BYTES = 8;
const MOST_CHILDREN = 32;

/** A stretch of memory as a tree of ranges, down to rows of bytes that can be edited. */
export function memoryVariables(
  session: Debugger,
  space: AddressSpace,
  first = 0,
  length = space.size,
): VariableSource {
  let step = ROW_BYTES;
  while (step * MOST_CHILDREN < length) step *= MOST_CHILDREN;
  const node = (start: number): VariableNode => {
    const place = { name: hex16(start), memoryReference: memoryReference(start, space.name) };
    if (step > ROW_BYTES) {
      const size = Math.min(step, first + length - start);
      return {
        ...place,
        value: `${hex16(size)} bytes, to ${hex16(start + size - 1)}`,
        children: memoryVariables(session, space, start, size),
      };
    }
    return {
      ...place,
      value: Array.from({ length: step }, (_, index) => hex8(space.peek(start + index))).join(' '),
    };
  };
  return {
    list: () => Array.from({ length: Math.ceil(length / step) }, (_, index) => node(first + index * step)),
    set(name, text) {
      const start = parseNumber(name) ?? space.size;
      const bytes = text
        .trim()
        .split(/[\s,]+/)
        .map((word) => parseNumber(word) ?? Infinity);
      if (bytes.some((byte) => byte > 0xff))
        throw new InputError('write bytes with spaces between, such as $48 $07 0');
      if (start + bytes.length > space.size)
        throw new InputError(`this memory ends at ${hex16(space.size - 1)}`);
      session.edit(() => bytes.forEach((byte, index) => space.poke(start + index, byte)));
    },
  };
}
