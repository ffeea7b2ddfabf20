import { z } from 'zod';
import { settingsSchema } from '../project/settings';

/** The launch settings as package.json's `configurationAttributes` has them. `npm run manifest` copies it. */
export function launchSchema(): object {
  const { properties } = z.toJSONSchema(settingsSchema, { target: 'draft-7', io: 'input' });
  return { properties };
}
