import * as z from 'zod';

/** A page has had this update and all before it. Pages import only the type, and so carry no zod for it. */
export const receipt = z.object({
  kind: z.literal('received'),
  serial: z.int(),
  /** The page lacks an earlier update, as when it has reloaded, and so has not used this one. */
  outOfStep: z.literal(true).optional(),
});

export type Receipt = z.infer<typeof receipt>;
