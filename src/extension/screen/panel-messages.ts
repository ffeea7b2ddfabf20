/** What passes between a screen panel and its page: the session's screen channel and a little more. */
import * as z from 'zod';
import type { FromScreen, ToScreen } from '../../dap/screen-messages';
import { KEYS } from '../../machine/keyboard/keys';

export type ToPage = ToScreen | { kind: 'ended' };

/** `ready`: the page has loaded, for the first time or after a move, and shows nothing yet. */
export type FromPage = FromScreen | { kind: 'ready' };

const fromPage: z.ZodType<FromPage> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('ready') }),
  z.object({ kind: z.literal('watch'), displays: z.array(z.string()) }),
  z.object({ kind: z.literal('shown'), display: z.string() }),
  z.object({
    kind: z.literal('input'),
    event: z.object({ kind: z.literal('keys'), down: z.array(z.enum(KEYS)).max(KEYS.length) }),
  }),
]);

/** Undefined for anything that the page has no business sending. */
export function parseFromPage(message: unknown): FromPage | undefined {
  return fromPage.safeParse(message).data;
}
