import type { DebugProtocol } from '@vscode/debugprotocol';
import { hexDigits } from '../base/hex';
import { InputError } from '../base/input-error';
import { parseNumber } from '../base/parse-number';
import type { Debugger } from '../debugger/debugger';
import { type AddressSpace, addressSpaces } from '../debugger/inspection/address-spaces';
import type { Machine } from '../machine/machine';

/** `0x0400`, `ram:0x9000`, or on a board `dtda.video:0x0400`. */
export function memoryReference(address: number, space = ''): string {
  if (space) return `${space}:${memoryReference(address)}`;
  return `0x${hexDigits(address, 4)}`;
}

/** An address in a response is hex only if it begins `0x`, so one before the start of memory is decimal. */
export function responseAddress(address: number): string {
  return address < 0 ? String(address) : memoryReference(address);
}

export function toBase64(bytes: Uint8Array): string {
  const CHUNK = 0x2000;
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(text);
}

export function locate(
  machine: Machine,
  reference: string,
  offset = 0,
): { space: AddressSpace; start: number } {
  const colon = reference.lastIndexOf(':');
  const spaces = addressSpaces(machine);
  const space = spaces.find(({ name }) => name === reference.slice(0, Math.max(0, colon)));
  const number = reference.slice(colon + 1);
  const base = /^-\d+$/.test(number) ? Number(number) : parseNumber(number);
  if (space && base !== undefined) return { space, start: base + offset };
  const examples = spaces.map(({ name }) => memoryReference(0x400, name)).join(' or ');
  throw new InputError(`"${reference}" is not an address such as ${examples}`);
}

export function readMemory(
  { machine }: Debugger,
  { memoryReference: reference, offset, count }: DebugProtocol.ReadMemoryArguments,
): DebugProtocol.ReadMemoryResponse['body'] {
  const { space, start } = locate(machine, reference, offset);
  const address = responseAddress(start);
  if (start < 0) return { address, unreadableBytes: Math.min(count, -start) };
  const readable = Math.max(0, Math.min(count, space.size - start));
  const bytes = Uint8Array.from({ length: readable }, (_, index) => space.peek(start + index));
  return { address, data: toBase64(bytes), unreadableBytes: count - readable };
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
  if (written.length) session.edit(() => written.forEach((byte, index) => space.poke(start + index, byte)));
  return { bytesWritten: written.length };
}
