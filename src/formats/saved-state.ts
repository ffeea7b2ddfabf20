/**
 * A saved machine state. The file is the mark, a 16-bit version and the CRC-32 of the rest, both big-endian,
 * and then deflated JSON in which each array of bytes is `{"base64": "..."}`.
 *
 * The JSON holds `MachineState` as it is, so any change to what a chip or board saves is a new version of the
 * format, and needs an entry in MIGRATIONS and a sample in test/formats/saved-states.
 */
import { buf as crc32 } from 'crc-32';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as z from 'zod';
import { InputError } from '../base/input-error';
import { Vector } from '../chips/mc6809/pins';
import { MODE_7_READINGS } from '../chips/mc6883/mc6883';
import { ROM_SIZE } from '../machine/memory';
import { MACHINE_NAMES, TV_STANDARDS } from '../machine/models';

const MARK = strToU8('Wyvern state\x1a\0');
const HEADER_BYTES = MARK.length + 6;
/** Room for a tape of an hour. */
const MOST_JSON_BYTES = 256 * 2 ** 20;

/** Each takes the JSON of one version to that of the next, starting from version 1. */
const MIGRATIONS: readonly ((older: unknown) => unknown)[] = [];
export const STATE_VERSION = MIGRATIONS.length + 1;

const address = z.int().min(0).max(0xffff);
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const rom = bytes.refine(({ length }) => length > 0 && length <= ROM_SIZE);

/** Lazy, because making it would slow every start. */
const savedState = z.lazy(() =>
  z.object({
    /** With the ROMs, so that the state does not depend on this release's firmware. */
    config: z.object({
      machine: z.enum(MACHINE_NAMES),
      tv: z.enum(TV_STANDARDS).optional(),
      samMode7: z.enum(MODE_7_READINGS).optional(),
      autostart: z.boolean().optional(),
      boards: z.array(z.string()).readonly().optional(),
      emulatorExtensions: z.boolean().optional(),
      roms: z.object({ system: rom, second: rom.optional(), cartridge: rom.optional() }),
      tape: z.array(z.number()).readonly().optional(),
    }),
    /** Checked against the machine that the config makes. */
    machine: z.unknown(),
    recordedTape: z.array(z.number()).readonly(),
    /** Outermost first. */
    calls: z.array(
      z.object({
        from: address,
        target: address,
        returnAddress: address,
        slot: address,
        vector: z.enum(Vector).optional(),
        cycle: z.int(),
      }),
    ),
    start: z.object({ cycles: z.int(), frames: z.int() }),
    returnPoint: z.object({ pc: address, s: address.optional() }).optional(),
    /** The settings that build the program again, with paths from the state's folder, and the CRC of its bytes. */
    program: z.object({ settings: z.unknown(), checksum: z.int() }).optional(),
  }),
);

export type SavedState = z.infer<typeof savedState>;

export function isSavedState(file: Uint8Array): boolean {
  return MARK.every((byte, index) => file[index] === byte);
}

export function writeSavedState(state: SavedState): Uint8Array {
  const json = JSON.stringify(state, function (this: Record<string, unknown>, key, value: unknown) {
    // Node's Buffer has turned itself into something else by now, so look at the original.
    const original = this[key];
    return original instanceof Uint8Array ? { base64: btoa(strFromU8(original, true)) } : value;
  });
  const body = deflateSync(strToU8(json));
  const file = new Uint8Array(HEADER_BYTES + body.length);
  const view = new DataView(file.buffer);
  file.set(MARK);
  view.setUint16(MARK.length, STATE_VERSION);
  view.setInt32(MARK.length + 2, crc32(body));
  file.set(body, HEADER_BYTES);
  return file;
}

export function readSavedState(file: Uint8Array): SavedState {
  if (file.length < HEADER_BYTES) throw damaged(file.length, 'it ends inside its header');
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const version = view.getUint16(MARK.length);
  if (version > STATE_VERSION) {
    throw new InputError(
      `This state has format ${version}, and this Wyvern reads up to ${STATE_VERSION}. Update Wyvern.`,
    );
  }
  if (version === 0) throw damaged(MARK.length, 'there is no format 0');
  const body = file.subarray(HEADER_BYTES);
  if (crc32(body) !== view.getInt32(MARK.length + 2))
    throw damaged(HEADER_BYTES, 'it is cut short or altered, as its checksum is wrong');

  const current = MIGRATIONS.slice(version - 1).reduce((state, migrate) => migrate(state), parse(body));
  const parsed = savedState.safeParse(current);
  if (!parsed.success) throw damaged(HEADER_BYTES, `its ${parsed.error.issues[0].path.join('.')} is wrong`);
  return parsed.data;
}

function parse(body: Uint8Array): unknown {
  try {
    // Deflate packs at most 1,032 bytes into one.
    const out = 1032 * body.length > MOST_JSON_BYTES ? new Uint8Array(MOST_JSON_BYTES + 1) : undefined;
    const json = inflateSync(body, { out });
    if (json.length > MOST_JSON_BYTES)
      throw new InputError(`the saved state unpacks to more than the limit of ${MOST_JSON_BYTES >> 20} MB`);
    return JSON.parse(strFromU8(json), (_, value: unknown) => {
      const base64 = (value as { base64?: unknown } | null)?.base64;
      return typeof base64 === 'string' ? strToU8(atob(base64), true) : value;
    });
  } catch (error) {
    throw error instanceof InputError ? error : damaged(HEADER_BYTES, 'its contents cannot be unpacked');
  }
}

function damaged(offset: number, cause: string): InputError {
  return new InputError(`Bad saved state at offset ${offset}: ${cause}.`);
}
