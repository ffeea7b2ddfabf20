import { hex16, hexBytes, hexDigits } from '../base/hex';
import type { Display } from '../chips/picture';
import { CPU_REGISTERS } from '../chips/mc6809/register-names';
import type { Profile } from '../debugger/profile/profile';
import type { Machine } from '../machine/machine';
import type { Ending } from '../project/running/endings';
import type { Launch } from '../project/launch';
import type { MemoryRange } from './address-options';
import { profileJson, profileTable } from './profile-table';
import { print, printError } from './terminal';

export type RunStop = Ending | { kind: 'frames' | 'until' };

export interface ReportOptions {
  json?: boolean;
  text?: boolean;
  dump?: MemoryRange[];
}

const REGISTERS = ['a', 'b', 'x', 'y', 'u', 's', 'pc', 'dp', 'cc'] as const;
const BYTES_A_LINE = 16;

const STOPS = {
  frames: 'Stopped at the frame limit',
  until: 'Reached the address',
  returned: 'Returned',
  fault: 'Could not go on',
} as const;

export function printReport(
  { machine, start }: Launch,
  stop: RunStop,
  display: Display,
  options: ReportOptions,
  profile?: Profile,
): void {
  const { cpu } = machine;
  const cycles = machine.cycles - start.cycles;
  const frames = machine.frames - start.frames;
  const text = options.text ? display.text() : undefined;
  const printer = machine.peripherals.printer.take() || undefined;
  const dumps = options.dump ?? [];

  if (options.json) {
    // Where two dumps start at one address, the longer holds both.
    const byLength = dumps.toSorted((a, b) => a.length - b.length);
    const memory = Object.fromEntries(
      byLength.map((range) => [hexDigits(range.address, 4), hexBytes(bytesIn(machine, range), '')]),
    );
    const registers = Object.fromEntries(REGISTERS.map((name) => [name, cpu[name]]));
    const message = stop.kind === 'fault' ? stop.message : undefined;
    print(
      JSON.stringify({
        stop: stop.kind,
        message,
        cycles,
        frames,
        registers,
        memory,
        text,
        printer,
        profile: profile && profileJson(profile),
      }),
    );
    return;
  }

  if (printer) print(printer.replace(/\n$/, ''));
  if (text?.length === 0) printError(`wyvern: warning: the ${display.title} is not showing text`);
  for (const line of text ?? []) print(line.trimEnd());
  for (const range of dumps) {
    const bytes = bytesIn(machine, range);
    for (let at = 0; at < bytes.length; at += BYTES_A_LINE) {
      print(`${hex16(range.address + at)}  ${hexBytes(bytes.slice(at, at + BYTES_A_LINE))}`);
    }
  }
  if (profile) print(profileTable(profile));
  if (text || dumps.length) return;
  print(`${STOPS[stop.kind]} after ${cycles} cycles, ${frames} frames`);
  print(
    REGISTERS.map((name) => `${name.toUpperCase()}=$${hexDigits(cpu[name], CPU_REGISTERS[name] / 4)}`).join(
      ' ',
    ),
  );
}

function bytesIn(machine: Machine, { address, length }: MemoryRange): number[] {
  return Array.from({ length }, (_, offset) => machine.peek(address + offset));
}
