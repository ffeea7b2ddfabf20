import { hex16, hex8 } from '../../src/base/hex';
import type { ByteBody, PlaceBody, PointBody } from '../../src/protocol/picture-messages';

export function describePosition({ pixel, beam }: PointBody): string {
  if (pixel)
    return pixel.unit === 'pixel'
      ? `Pixel ${pixel.column}, ${pixel.row}`
      : `Column ${pixel.column}, row ${pixel.row}`;
  return beam ? `Beam at ${beam.line},${beam.cycle}: no byte shows here` : 'No byte shows here';
}

/** `$0E21 (screen+33) = $3C, bits 5–4 = 11`. */
export function describeByte({ role, address, label, value, bits }: ByteBody): string {
  const binary = value.toString(2).padStart(8, '0');
  const byte = `${role ? `${role} ` : ''}${address}${label ? ` (${label})` : ''} = ${hex8(value)} %${binary}`;
  if (bits === 0xff) return byte;
  const [high, low] = [31 - Math.clz32(bits), 31 - Math.clz32(bits & -bits)];
  return `${byte}, ${high === low ? `bit ${high}` : `bits ${high}–${low}`} = ${binary.slice(7 - high, 8 - low)}`;
}

/** For one line, which has room for the bits of only one byte. */
export function describeBriefly(body: PointBody): string {
  const bytes = body.pixel?.bytes ?? [];
  const short = ({ role, address, value }: ByteBody): string =>
    `${role ?? ''} ${address.split(':').at(-1) ?? ''} = ${hex8(value)}`;
  return [describePosition(body), ...bytes.map(bytes.length > 1 ? short : describeByte)].join(' · ');
}

export function describePlace({ source, line, label, address }: PlaceBody): string {
  if (!source) return hex16(address);
  if (source.sourceReference) return `the firmware (${label ?? hex16(address)})`;
  return `${source.name}:${line}`;
}

export function describeAge(frames: number): string {
  return frames === 0 ? 'in this frame' : `${frames} frame${frames === 1 ? '' : 's'} ago`;
}
