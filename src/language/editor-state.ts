import * as z from 'zod';
import { configurationsSchema } from '../project/configurations/configurations';

/** A notification with an EditorState, which may also be given as the initialization options. */
export const EDITOR_STATE_NOTIFICATION = 'wyvern/editorState';

export const editorStateSchema = z.object({
  /** Without them, each folder's .vscode/launch.json is read. */
  configurations: configurationsSchema.optional(),
  /** The codes of the warnings not to give. */
  disabledWarnings: z.array(z.string()).optional().catch(undefined),
  trusted: z.boolean().optional(),
});

export type EditorState = z.infer<typeof editorStateSchema>;
