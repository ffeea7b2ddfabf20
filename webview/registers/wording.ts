/** A register's whole meaning, as its tip and a screen reader give it. */
import { formatValue } from '../../src/base/describe-number';
import { hex16 } from '../../src/base/hex';
import type { BitBody, RegisterBody } from '../../src/protocol/register-messages';

/** `PIA1 PB`. */
export function shortName({ path: [chip], name }: RegisterBody): string {
  return `${chip} ${name}`;
}

/** `PIA1 PB data, at $FF22`. */
export function fullName(register: RegisterBody): string {
  const { title, address } = register;
  return `${shortName(register)} ${title}`.trim() + (address === undefined ? '' : `, at ${hex16(address)}`);
}

export function describeValue({ value, bits, meaning, previous }: RegisterBody): string {
  const was = previous === undefined ? '' : ` (was ${formatValue({ value: previous, bits })})`;
  return `${formatValue({ value, bits })} · ${meaning}${was}`;
}

export function describeRegister(register: RegisterBody): string {
  return `${fullName(register)}\n${describeValue(register)}`;
}

export function describeBit(register: RegisterBody, bit: BitBody): string {
  const level = Number(isSet(register, bit));
  const was = hasChanged(register, bit) ? ` (was ${1 - level})` : '';
  return `${register.path[0]} ${bit.name} = ${level}${was}\n${bit.meaning}`.trim();
}

export function isSet({ value }: RegisterBody, { bit }: BitBody): boolean {
  return ((value >> bit) & 1) === 1;
}

export function hasChanged({ value, previous = value }: RegisterBody, { bit }: BitBody): boolean {
  return (((value ^ previous) >> bit) & 1) === 1;
}
