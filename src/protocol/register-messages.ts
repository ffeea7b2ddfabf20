/** Wyvern's requests about the chips' registers, as the register panel shows them. */
import * as z from 'zod';
import type { ChipView, FrameShape } from '../chips/register-view';
import type { CulpritBody } from './picture-messages';

export type { FrameAxis, FrameShape } from '../chips/register-view';

/** The chip's name, the register's and perhaps a field's. */
const registerPath = z.array(z.string().max(100)).min(2).max(3);

/** The arguments of each. All can be made whether the machine is running or stopped. */
export const REGISTER_REQUESTS = {
  'wyvern/registers': z.object({}),
  /** `value` is an expression. */
  'wyvern/setChipRegister': z.object({ path: registerPath, value: z.string().max(10_000) }),
  'wyvern/flipRegisterBit': z.object({ path: registerPath, bit: z.int().min(0).max(15) }),
  'wyvern/registerWriter': z.object({ path: registerPath }),
};

export type RegisterRequest = keyof typeof REGISTER_REQUESTS;
export type RegisterArguments<Request extends RegisterRequest> = z.output<
  (typeof REGISTER_REQUESTS)[Request]
>;

export interface RegisterBodies {
  /** The CPU first. */
  'wyvern/registers': { chips: ChipBody[]; running: boolean };
  'wyvern/setChipRegister': undefined;
  'wyvern/flipRegisterBit': undefined;
  /** No `write` if there was none in the history. It has `left` if the value that it left has changed since. */
  'wyvern/registerWriter': { write?: CulpritBody & { framesAgo: number; left?: number } };
}

export interface ChipBody {
  /** `PIA0`, `CRTC (dtda)`. */
  name: string;
  kind: ChipView['kind'];
  summary: string;
  /** Something unusual that is no fault: "RG6 usually has V=6". */
  note?: string;
  /** 0xRRGGBB. */
  swatches?: readonly number[];
  frame?: FrameShape;
  registers: RegisterBody[];
}

export interface RegisterBody {
  /** As `wyvern/setChipRegister` takes it. */
  path: string[];
  /** The datasheet's short name: `CRA`, `R1`. */
  name: string;
  /** The rest of its name, if any: "Horizontal displayed". */
  title: string;
  /** `CRTC.R1`. Where there is one, `write CRTC.R1` is a function breakpoint and a writer can be sought. */
  expression?: string;
  /** The first address through which the CPU reaches it. */
  address?: number;
  value: number;
  bits: number;
  meaning: string;
  /** The value at the stop before this one, where it differs. Absent while running. */
  previous?: number;
  warning: boolean;
  editable: boolean;
  swatches?: readonly number[];
  /** The highest first. Empty for a register that is a plain number. */
  namedBits: BitBody[];
  fields: Pick<RegisterBody, 'name' | 'value' | 'bits' | 'meaning' | 'swatches'>[];
}

export interface BitBody {
  bit: number;
  /** At most three characters, to be drawn in the bit: `GM2`. Empty for a bit with no use. */
  label: string;
  /** `PB6 GM2`. */
  name: string;
  /** What its present value means, and for the SAM the addresses that clear and set it. */
  meaning: string;
  editable: boolean;
}
