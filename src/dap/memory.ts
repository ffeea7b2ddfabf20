import type { DebugProtocol } from '@vscode/debugprotocol';
import { hexDigits } from '../base/hex';
import { InputError } from '../base/input-error';
import { parseNumber } from '../base/parse-number';
import type { Machine } from '../machine/machine';

const ADDRESS_SPACE = 0x10000;

export function memoryReference(address: number): string {
  return address < 0 ? `-${memoryReference(-address)}` : `0x${hexDigits(address, 4)}`;
}

export function readMemory(
  machine: Machine,
  { memoryReference: reference, offset = 0, count }: DebugProtocol.ReadMemoryArguments,
): DebugProtocol.ReadMemoryResponse['body'] {
  const base = parseNumber(reference);
  if (base === undefined) throw new InputError(`"${reference}" is not an address such as 0x0400`);
  const start = base + offset;
  const address = memoryReference(start);
  if (start < 0) return { address, unreadableBytes: Math.min(count, -start) };
  const readable = Math.max(0, Math.min(count, ADDRESS_SPACE - start));
  const bytes = Array.from({ length: readable }, (_, index) =>
    String.fromCharCode(machine.peek(start + index)),
  );
  return { address, data: btoa(bytes.join('')), unreadableBytes: count - readable };
}
