/** The settings that launch.json, the source comment and the command line share. */
import * as z from 'zod';
import { InputError } from '../base/input-error';
import { MODE_7_READINGS } from '../chips/mc6883/mc6883';
import { MACHINE_NAMES, type Model, MODELS, TV_STANDARDS } from '../machine/models';

const SPEEDS = 'expected a number above 0, or "unlimited"';

const romFiles = z.union([z.string(), z.array(z.string())], { error: 'expected a path or a list of paths' });

export const settingsSchema = z
  .object({
    program: z
      .string()
      .describe('The source to assemble and run, or a binary, tape, disk or cartridge to load.'),
    file: z
      .string()
      .describe('Which file to load from a tape or disk. The default is the first machine code.'),
    loadAddress: z
      .union([z.string(), z.number()], { error: 'expected an address' })
      .describe('Where a raw image loads, such as "$4000".'),
    listing: z
      .string()
      .describe(
        "The lwasm or asm6809 listing of a binary. The default is a .lst file with the binary's name.",
      ),
    machine: z.enum(MACHINE_NAMES).describe('The machine to emulate. The default is dragon32.'),
    tv: z
      .enum(TV_STANDARDS)
      .describe('The television standard. The default is PAL for Dragons, NTSC for the CoCo.'),
    boards: z
      .array(z.string())
      .describe('Boards to fit, each a name with any options: "dtda" or "dtda:io=FF90".'),
    rom: romFiles.describe(
      'Your own system ROM: one 16K image, a CoCo\'s two 8K halves, or a Dragon 64\'s two 16K images. "builtin" is the built-in firmware.',
    ),
    roms: z
      .partialRecord(z.enum(MACHINE_NAMES), romFiles)
      .describe('The ROM for each machine, used where "rom" is not set.'),
    cartridge: z
      .string()
      .describe('A cartridge image for $C000. It starts itself unless it begins with "DK".'),
    tape: z.string().describe('A CAS or WAV file that plays while the tape motor runs.'),
    tapeOut: z.string().describe('A CAS or WAV file in which to record what the program writes to tape.'),
    samMode7: z
      .enum(MODE_7_READINGS)
      .describe('SAM video mode 7 as the same as mode 5 (the default), or as DMA.'),
    dialect: z.enum(['auto', 'lwasm', 'asm6809']).describe('Which assembler the source was written for.'),
    includePaths: z.array(z.string()).describe('More folders in which to look for included files.'),
    defines: z
      .record(z.string(), z.union([z.string(), z.number()]), {
        error: 'expected names with their values, as in {"LEVELS": 8}',
      })
      .describe('Symbols to define before assembling, with their values.'),
    pragmas: z.array(z.string()).describe('lwasm pragmas to turn on before assembling.'),
    entry: z
      .union([z.string(), z.number()], { error: 'expected an address or a label' })
      .describe('The address or label at which to start the program, in place of its END address.'),
    test: z.string().describe('The test_ routine to run, where the program is a *.test.asm file.'),
    stopOnEntry: z.boolean().describe("Stop at the program's first instruction."),
    stepInto: z
      .array(z.enum(['firmware', 'interrupts']))
      .describe('What Step Into enters besides your own code.'),
    speed: z
      .union([z.number().positive(SPEEDS), z.literal('unlimited')], { error: SPEEDS })
      .describe('A multiple of real time, or "unlimited".'),
  })
  .partial();

export type Settings = z.infer<typeof settingsSchema>;

/** As a `rom`, in place of a path. */
export const BUILT_IN_ROM = 'builtin';

/** Keeps the settings among `values` and checks them. */
export function parseSettings(values: unknown): Settings {
  const parsed = settingsSchema.safeParse(values, { reportInput: true });
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map(({ path, input, message }) => {
    const reason = message.replace(/^Invalid \w+: /, '').replaceAll('"|"', '", "');
    return `${path.join('.')} cannot be ${JSON.stringify(input)}: ${reason}`;
  });
  throw new InputError(problems.join('; '));
}

/** Each setting in `explicit` wins, except that defines are merged by name. */
export function mergeSettings(implicit: Settings, explicit: Settings): Settings {
  const given = Object.entries<unknown>(explicit).filter(([, value]) => value !== undefined);
  return { ...implicit, ...Object.fromEntries(given), defines: { ...implicit.defines, ...explicit.defines } };
}

/** `NAME` or `NAME=VALUE`. */
export function parseDefine(text: string): [string, string] {
  const equals = text.indexOf('=');
  return equals < 0 ? [text, '1'] : [text.slice(0, equals), text.slice(equals + 1)];
}

/** With each path that it holds made absolute. */
export function withPaths(settings: Settings, absolute: (path: string) => string): Settings {
  const romPaths = (rom: string | string[]): string[] =>
    [rom].flat().map((path) => (path === BUILT_IN_ROM ? path : absolute(path)));
  const { program, listing, rom, roms, cartridge, tape, tapeOut, includePaths } = settings;
  return {
    ...settings,
    program: program && absolute(program),
    listing: listing && absolute(listing),
    rom: rom && romPaths(rom),
    roms:
      roms && Object.fromEntries(Object.entries(roms).map(([machine, paths]) => [machine, romPaths(paths)])),
    cartridge: cartridge && absolute(cartridge),
    tape: tape && absolute(tape),
    tapeOut: tapeOut && absolute(tapeOut),
    includePaths: includePaths?.map(absolute),
  };
}

export function modelOf({ settings }: { settings: Settings }): Model {
  return MODELS[settings.machine ?? 'dragon32'];
}
