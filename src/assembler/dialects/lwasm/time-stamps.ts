import { type Operation, operationTable } from '../../operation';

const DAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

function clock(now: Date): number[] {
  return [now.getHours(), now.getMinutes(), now.getSeconds()];
}

/** As C's ctime: `Sun Feb  3 04:05:06 1985`. */
function asText(now: Date): number[] {
  const time = clock(now).map((part) => String(part).padStart(2, '0'));
  const date = `${DAYS[now.getDay()]} ${MONTHS[now.getMonth()]} ${String(now.getDate()).padStart(2)}`;
  return Array.from(`${date} ${time.join(':')} ${now.getFullYear()}`, (letter) => letter.charCodeAt(0));
}

function asBytes(now: Date): number[] {
  return [now.getFullYear() - 1900, now.getMonth() + 1, now.getDate(), ...clock(now)];
}

function stamp(encode: (now: Date) => number[]): Operation {
  return {
    syntax: 'none',
    makes: 'data',
    run: ({ options, output }) => encode(options.now).forEach((byte) => output.byte(byte)),
  };
}

/** The local time of assembly. */
export const timeDirectives = operationTable({ dts: stamp(asText), dtb: stamp(asBytes) });
