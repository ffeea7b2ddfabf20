/** What passes between a screen panel and its page: the session's screen channel and a little more. */
import * as z from 'zod';
import { type FromRegistersPage, fromRegistersPage, type ToRegistersPage } from './page-requests';
import { PICTURE_VIEWS } from './picture-messages';
import type { FrameMessage, FromScreen, MatrixStatus, ScreenStatus, TimelineStatus } from './screen-messages';
import { KEYS } from '../machine/keyboard/keys';
import { ARTIFACT_PHASES } from '../machine/video/artifacts';
import type { PictureChanges } from './picture-changes';
import { receipt, type Receipt } from './receipt';
import type { Stamp } from './sequence';
import { BORDERS, type Choices, STICK_SOURCES, TYPING_MODES } from './choices';
import { LONGEST_PASTE } from './pasted-text';

export type FrameUpdate = Pick<FrameMessage, 'display' | 'scan' | 'blank'> & PictureChanges;

export interface SoundUpdate {
  packed: Uint8Array;
  sampleRate: number;
  /** How many silent samples were left out before it, unless it does not follow from the last at all. */
  gap: number | 'lost';
}

/** Whatever has changed since the last. */
export interface ScreenUpdate extends Stamp {
  kind: 'update';
  frame?: FrameUpdate;
  sounds?: SoundUpdate[];
  matrix?: MatrixStatus;
  timeline?: TimelineStatus;
}

export type ToPage =
  | ScreenStatus
  | ScreenUpdate
  | { kind: 'ended' }
  /** The next session is of another program, which starts on its own display. */
  | { kind: 'newProgram' }
  | { kind: 'toggleKeyboard' }
  | { kind: 'choices'; choices: Choices }
  /** The panel was opened for this display. */
  | { kind: 'prefer'; display: string }
  | ToRegistersPage;

export type ToLink =
  | Exclude<FromScreen, { kind: 'shown' }>
  | Receipt
  /** The page has loaded, for the first time or after a move, and shows nothing yet. */
  | { kind: 'ready' }
  /** Whether the key matrix is on show. At first it is not. */
  | { kind: 'watchMatrix'; on: boolean };

export type FromPage =
  | ToLink
  | { kind: 'choose'; change: Partial<Choices> }
  | { kind: 'savePicture' }
  /** Asks for a panel of its own for a display. */
  | { kind: 'openBeside'; display: string }
  | FromRegistersPage;

const [source, phase] = [z.enum(STICK_SOURCES), z.enum(ARTIFACT_PHASES)];

export const someChoices: z.ZodType<Partial<Choices>> = z
  .object({
    typing: z.enum(TYPING_MODES),
    sticks: z.object({ right: source, left: source }),
    artifacts: z.object({ pal: phase, ntsc: phase }),
    muted: z.boolean(),
    border: z.enum(BORDERS),
  })
  .partial();

const axis = z.int().min(0).max(63);

const inputEvent = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('keys'), down: z.array(z.enum(KEYS)).max(KEYS.length) }),
  z.object({ kind: z.literal('type'), text: z.string().max(LONGEST_PASTE) }),
  z.object({
    kind: z.literal('joystick'),
    side: z.enum(['right', 'left']),
    x: axis,
    y: axis,
    fire: z.boolean(),
  }),
  z.object({ kind: z.literal('reset'), cold: z.boolean() }),
]);

const fromPage: z.ZodType<FromPage> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('ready') }),
  z.object({ kind: z.literal('watch'), displays: z.array(z.string()) }),
  z.object({ kind: z.literal('watchMatrix'), on: z.boolean() }),
  receipt,
  z.object({ kind: z.literal('input'), event: inputEvent }),
  z.object({ kind: z.literal('listen'), on: z.boolean() }),
  z.object({ kind: z.literal('speed'), speed: z.union([z.number().positive(), z.literal('unlimited')]) }),
  z.object({ kind: z.literal('advanceFrame') }),
  z.object({ kind: z.literal('choose'), change: someChoices }),
  z.object({ kind: z.literal('savePicture') }),
  z.object({ kind: z.literal('advanceLine') }),
  z.object({ kind: z.literal('view'), view: z.enum(PICTURE_VIEWS) }),
  z.object({ kind: z.literal('scrub'), frame: z.union([z.int(), z.literal('present')]) }),
  ...fromRegistersPage.options,
  z.object({ kind: z.literal('openBeside'), display: z.string() }),
]);

/** Undefined for anything that the page has no business sending. */
export function parseFromPage(message: unknown): FromPage | undefined {
  return fromPage.safeParse(message).data;
}
