/** The text of a test that plays a recording. */
import type { Assembly } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { basename, dirname, relative } from '../../host/paths';
import type { InputEvent } from '../../machine/input';
import { keysForSymbol } from '../../machine/keyboard/symbols';
import type { Launch } from '../../project/launch';
import { BUILT_IN_ROM, modelOf } from '../../project/settings';

export const TEST_NAME = 'test_recording';
/** By which a file is known to be one of these, and so may be replaced by another. */
export const RECORDED_MARK = '; A recording of';

/** In the tape buffer, which few programs use. */
const FIRST_STUB_ADDRESS = 0x0200;
const STUB_BYTES = 3;
const INDENT = ' '.repeat(8);

/** What follows `@at`. */
export interface Step {
  /** In frames. */
  time: number;
  text: string;
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

export function directiveFor(input: InputEvent): string {
  switch (input.kind) {
    case 'keys':
      return input.down.length
        ? `hold ${input.down.map((key) => (key === ';' ? '";"' : key)).join(' ')}`
        : 'release';
    case 'type':
      return `type ${quote(Array.from(input.text.replace(/\r\n?/g, '\n')).filter(keysForSymbol).join(''))}`;
    case 'joystick':
      return `joystick ${input.side}=${input.x},${input.y}${input.fire ? ',fire' : ''}`;
    case 'reset':
      return input.cold ? 'reset cold' : 'reset';
  }
}

/** An included source's own `; wyvern:` comment is not read, and a test has no launch configuration. */
function settingsOf(
  { build }: Launch,
  { dialect, options }: Assembly,
  near: (path: string) => string,
): string[] {
  const { machine, tv, samMode7, boards, rom, roms, cartridge, tape } = build.settings;
  const romFiles = [rom ?? roms?.[modelOf(build).name] ?? []].flat().filter((path) => path !== BUILT_IN_ROM);
  const values = {
    dialect,
    machine,
    tv,
    samMode7,
    board: boards,
    rom: romFiles.map(near),
    cartridge: cartridge && near(cartridge),
    tape: tape && near(tape),
    include: options.includePaths?.map(near),
    pragma: options.pragmas,
    define: Object.entries(options.defines ?? {}).map(([name, value]) => `${name}=${value}`),
  };
  return Object.entries(values).flatMap(([name, value]) =>
    [value ?? []].flat().map((each) => `${name}=${/\s/.test(each) ? `"${each}"` : each}`),
  );
}

function stubAddress({ placements }: Assembly): number {
  const spans = placements.flatMap(({ address, loadAddress, length }) =>
    [address, loadAddress].map((start) => ({ start, end: start + length })),
  );
  let free = FIRST_STUB_ADDRESS;
  for (const { start, end } of spans.sort((a, b) => a.start - b.start))
    if (start < free + STUB_BYTES && end > free) free = end;
  if (free + STUB_BYTES > 0x8000)
    throw new InputError('the program leaves no room for the jump that would start it');
  return free;
}

/** `program` has just been launched, and is at its first instruction. */
export function testText(program: Launch, assembly: Assembly, path: string, steps: readonly Step[]): string {
  const { cpu, cyclesPerFrame } = program.machine;
  const { symbols, options, files, placements } = assembly;
  const near = (other: string): string => relative(dirname(path), other) || '.';
  const entry = symbols.find(({ kind, local, value }) => kind === 'label' && !local && value === cpu.pc);
  const at = ({ time, text }: Step): string => {
    const cycles = Math.round(time * cyclesPerFrame);
    const cycle = cycles % cyclesPerFrame;
    return `${INDENT}; @at ${Math.floor(cycles / cyclesPerFrame)}${cycle ? `+${cycle}` : ''} ${text}`;
  };
  const lines = [
    `; wyvern: ${settingsOf(program, assembly, near).join(' ')}`,
    ';',
    `${RECORDED_MARK} ${basename(files[0])}: its input by frame, and what came of it.`,
    '',
    `${INDENT}org     ${hex16(stubAddress(assembly))}`,
    TEST_NAME,
    ...steps.toSorted((a, b) => a.time - b.time).map(at),
    `${INDENT}jmp     >${entry?.name ?? hex16(cpu.pc)}`,
    '',
    ...(placements[0].address < FIRST_STUB_ADDRESS ? [`${INDENT}org     0`] : []),
    ...(options.directPage === undefined ? [] : [`${INDENT}setdp   ${options.directPage}`]),
    ...(options.sources ?? [files[0]]).map((source) => `${INDENT}include "${near(source)}"`),
  ];
  return `${lines.join('\n')}\n`;
}
