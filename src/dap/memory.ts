import type { DebugProtocol } from '@vscode/debugprotocol';
import { hexDigits } from '../base/hex';
import { InputError } from '../base/input-error';
import { parseNumber } from '../base/parse-number';
import { type AddressSpace, addressSpaces } from '../debugger/address-spaces';
import type { Debugger } from '../debugger/debugger';
import type { Machine } from '../machine/machine';

/** `0x0400`, or on a board `dtda.video:0x0400`. */
export function memoryReference(address: number, space = ''): string {
  if (space) return `${space}:${memoryReference(address)}`;
  return address < 0 ? `-${memoryReference(-address)}` : `0x${hexDigits(address, 4)}`;
}

function locate(machine: Machine, reference: string, offset = 0): { space: AddressSpace; start: number } {
  const colon = reference.lastIndexOf(':');
  const spaces = addressSpaces(machine);
  const space = spaces.find(({ name }) => name === reference.slice(0, Math.max(0, colon)));
  const base = parseNumber(reference.slice(colon + 1));
  if (space && base !== undefined) return { space, start: base + offset };
  const examples = spaces.map(({ name }) => memoryReference(0x400, name)).join(' or ');
  throw new InputError(`"${reference}" is not an address such as ${examples}`);
}

export function readMemory(
  { machine }: Debugger,
  { memoryReference: reference, offset, count }: DebugProtocol.ReadMemoryArguments,
): DebugProtocol.ReadMemoryResponse['body'] {
  const { space, start } = locate(machine, reference, offset);
  const address = memoryReference(start);
  if (start < 0) return { address, unreadableBytes: Math.min(count, -start) };
  const readable = Math.max(0, Math.min(count, space.size - start));
  const bytes = Array.from({ length: readable }, (_, index) =>
    String.fromCharCode(space.peek(start + index)),
  );
  return { address, data: btoa(bytes.join('')), unreadableBytes: count - readable };
}

export function writeMemory(
  session: Debugger,
  { memoryReference: reference, offset, data, allowPartial }: DebugProtocol.WriteMemoryArguments,
): DebugProtocol.WriteMemoryResponse['body'] {
  const { space, start } = locate(session.machine, reference, offset);
  const bytes = Array.from(atob(data), (character) => character.charCodeAt(0));
  const blocked = bytes.findIndex(
    (_, index) => start + index < 0 || start + index >= space.size || !space.writable(start + index),
  );
  if (blocked >= 0 && !allowPartial) {
    throw new InputError(
      `there is no RAM at ${memoryReference(start + blocked, space.name)}, so nothing was written`,
    );
  }
  const written = blocked < 0 ? bytes : bytes.slice(0, blocked);
  session.edit(() => written.forEach((byte, index) => space.poke(start + index, byte)));
  return { bytesWritten: written.length };
}
