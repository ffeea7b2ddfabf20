/** What is at an address of the program's machine. Each answer is a list of plain sentences. */
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { within } from '../../boards/board';
import { BOARD_TYPES, placeOfBoard } from '../../boards/catalogue';
import type { SamField } from '../../chips/mc6883/mc6883';
import { samBitAt } from '../../debugger/inspection/sam-bits';
import type { FileSystem } from '../../host/file-system';
import { ROM_START } from '../../machine/memory';
import type { Model } from '../../machine/models';
import { PIA0_LABELS, pia1Labels } from '../../machine/views/pia-labels';
import { firmwareFor } from '../../project/firmware';
import { TEXT_SCREEN, TEXT_SCREEN_END } from '../../project/loading/low-memory';
import { modelOf } from '../../project/settings';
import type { Program } from '../program';
import { boardInclude, boardName, type HardwareName, systemInclude } from './built-in-includes';
import { firmwareEntries } from './firmware-entries';

const PIA_SPAN = 0x20;
const TEXT_COLUMNS = 32;

const SAM_PURPOSES: Readonly<Record<SamField, string>> = {
  V: 'V is the video mode: how the screen’s memory is stepped through.',
  F: 'F is the screen’s address, in steps of 512 bytes.',
  P1: 'With 64K and TY clear, P1 puts the upper 32K at $0000.',
  R: 'R is the CPU’s rate: 0 slow, 1 fast except for RAM and PIA0, 2 or 3 fast with no video.',
  M: 'M is the size of the RAM chips. Leave it at 2.',
  TY: 'TY puts RAM in place of the ROM, up to $FEFF.',
};

export function describeAddress(address: number, program: Program, files: FileSystem): string[] | undefined {
  const model = modelOf(program);
  const names = (systemInclude(program, files)?.names ?? []).filter(
    ({ name, value }) => value === address && /^(?:SYS|ROM|VECTOR|ACIA)_/.test(name),
  );
  const serial = model.name === 'dragon64' || !names.some(({ name }) => name.startsWith('ACIA_'));
  const named = serial ? names.map(describeName) : [];
  return (
    describeBoards(address, program.settings.boards ?? [], files) ??
    describeSam(address) ??
    describePia(address, model, named) ??
    describeRom(address, model, named) ??
    describeScreen(address) ??
    (named.length > 0 ? [`${hex16(address)} is ${named[0]}`] : undefined)
  );
}

function describeName({ name, comment }: HardwareName): string {
  return comment ? `${name} (${comment})` : name;
}

function describeSam(address: number): string[] | undefined {
  const found = samBitAt(address);
  if (!found) return undefined;
  const title = `${hex16(address)} ${address & 1 ? 'sets' : 'clears'} SAM ${found.bit}`;
  return [title, `${SAM_PURPOSES[found.field]} Any value written will do.`];
}

function describePia(address: number, model: Model, named: string[]): string[] | undefined {
  const pia = [PIA0_LABELS, pia1Labels(model)].find(
    ({ address: base }) => address >= base && address < base + PIA_SPAN,
  );
  if (!pia) return undefined;
  if (pia === PIA0_LABELS && model.name === 'dragon64' && address & 4)
    return [`${hex16(address)} is the Dragon 64’s 6551 serial chip`, ...named];
  const [side, port] = address & 2 ? ['B', pia.b] : ['A', pia.a];
  const first = pia.address + (address & 3);
  const title = `${hex16(address)} ${address === first ? 'is' : `repeats ${hex16(first)},`} ${pia.name} port ${side}`;
  if (address & 1) {
    return [
      `${title} control`,
      `Bit 0 allows the ${pia.interrupt} from ${port.c1}, bit 1 picks its rising edge, and bit 7 is its flag.`,
      'Bit 2: 0 direction register, 1 data register.',
      `Bit 3, with bits 4 and 5 set: 0 ${port.c2[0]}, 1 ${port.c2[1]}.`,
    ];
  }
  const pins = port.pins.map(
    ({ low, bits, name }) => `${bits > 1 ? `Bits ${low}–${low + bits - 1}` : `Bit ${low}`}: ${name}.`,
  );
  return [
    `${title} data (${pia.purpose})`,
    pins.join(' ') || 'Bits 0–7: key columns.',
    `Reading it acknowledges the ${pia.interrupt} from ${port.c1}.`,
  ];
}

function describeRom(address: number, model: Model, named: string[]): string[] | undefined {
  const firmware = firmwareFor(model);
  const points = named.at(0)?.includes('points to');
  if (!points && !firmware.entries.has(address)) return undefined;
  const target = points ? new DataView(firmware.rom.buffer).getUint16(address - ROM_START) : address;
  const entry = firmwareEntries(model).get(target);
  if (!entry) return undefined;
  const what = points ? named[0] : `the ${model.title}’s ROM entry “${entry.routine.replaceAll('_', ' ')}”`;
  return [`${hex16(address)} is ${what}`, entry.comment];
}

function describeScreen(address: number): string[] | undefined {
  if (address < TEXT_SCREEN || address >= TEXT_SCREEN_END) return undefined;
  const cell = address - TEXT_SCREEN;
  return [
    `${hex16(address)} is row ${Math.floor(cell / TEXT_COLUMNS)}, column ${cell % TEXT_COLUMNS} of the text screen`,
  ];
}

function describeBoards(address: number, specs: readonly string[], files: FileSystem): string[] | undefined {
  for (const spec of address < ROM_START ? [] : specs) {
    try {
      const { ports } = placeOfBoard(spec);
      if (!within(address, ports)) continue;
      // The include file has the ports where no option has moved them.
      const usual = placeOfBoard(boardName(spec));
      const names = boardInclude(spec, files)?.names ?? [];
      const here = names.filter(({ value }) => value - usual.ports.first === address - ports.first);
      const title = BOARD_TYPES.find(({ name }) => name === boardName(spec))?.title ?? spec;
      return [
        `${hex16(address)} is port ${address - ports.first} of the ${title}`,
        ...here.map(describeName),
      ];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}
