import * as z from 'zod';
import { settingsSchema } from '../project/settings';

/** The launch settings as package.json's `configurationAttributes` has them. `npm run manifest` copies it. */
export function launchSchema(): object {
  const cwd = z.string().describe('Where relative paths start. The default is the workspace folder.');
  const { properties } = z.toJSONSchema(settingsSchema.extend({ cwd }), { target: 'draft-7', io: 'input' });
  return { properties };
}
