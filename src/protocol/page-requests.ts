/** What any page that shows a session may ask of it, and of VS Code. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as z from 'zod';
import type { JsonChange } from './json-changes';
import { PICTURE_REQUESTS, type PictureBodies } from './picture-messages';
import { REGISTER_REQUESTS, type RegisterBodies } from './register-messages';

const PAGE_REQUESTS = { ...PICTURE_REQUESTS, ...REGISTER_REQUESTS };

export type PageRequest = keyof typeof PAGE_REQUESTS;
export type PageArguments<Request extends PageRequest> = z.output<(typeof PAGE_REQUESTS)[Request]>;
export type PageBodies = PictureBodies & RegisterBodies;

/** A request's body, or why it failed. */
export interface Outcome<Body = unknown> {
  body?: Body;
  problem?: string;
}

export type PageAction =
  | { kind: 'showSource'; source: DebugProtocol.Source; line: number }
  /** As a function breakpoint is named. */
  | { kind: 'addBreakpoint'; name: string }
  | { kind: 'goToCycle'; cycles: number }
  | { kind: 'fitBoard' };

export type FromRegistersPage =
  | PageAction
  /** For the debug adapter, which checks the arguments. */
  | { kind: 'ask'; id: number; request: PageRequest; args: unknown }
  /** The answer is no longer wanted. */
  | { kind: 'cancel'; id: number }
  /** A key has asked for a stop, after which the page is to have the focus again. */
  | { kind: 'keepFocus' }
  /** Since `keepFocus`, and with no other key or click in the page. */
  | { kind: 'focusLost' }
  /** Whether the registers are on show. At first they are not. */
  | { kind: 'watchRegisters'; on: boolean };

export type ToRegistersPage =
  | ({ kind: 'answer'; id: number } & Outcome)
  /** The tab has become the active one. VS Code may fail to pass the focus on, if it had only just left. */
  | { kind: 'active' }
  /** To the body of `wyvern/registers`, or to nothing while there is no machine. A fresh one starts from nothing. */
  | { kind: 'registers'; fresh: boolean; changes: JsonChange[] };

export const fromRegistersPage = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('ask'),
    id: z.int(),
    request: z.object(PAGE_REQUESTS).keyof(),
    args: z.unknown(),
  }),
  z.object({
    kind: z.literal('showSource'),
    source: z.object({ name: z.string(), path: z.string(), sourceReference: z.int() }).partial(),
    line: z.int().positive(),
  }),
  z.object({ kind: z.literal('addBreakpoint'), name: z.string() }),
  z.object({ kind: z.literal('goToCycle'), cycles: z.int() }),
  z.object({ kind: z.literal('fitBoard') }),
  z.object({ kind: z.literal('keepFocus') }),
  z.object({ kind: z.literal('focusLost') }),
  z.object({ kind: z.literal('cancel'), id: z.int() }),
  z.object({ kind: z.literal('watchRegisters'), on: z.boolean() }),
]) satisfies z.ZodType<FromRegistersPage>;
