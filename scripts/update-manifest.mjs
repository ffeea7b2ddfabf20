/** Writes the launch settings' schema into package.json. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './lib/run.mjs';

const outfile = join(ROOT, 'node_modules/.cache/wyvern/launch-schema.cjs');
await build({
  entryPoints: [join(ROOT, 'src/extension/launch-schema.ts')],
  bundle: true,
  platform: 'node',
  loader: { '.asm': 'text', '.inc': 'text' },
  outfile,
});
const { launchSchema } = createRequire(import.meta.url)(outfile);

const path = join(ROOT, 'package.json');
const manifest = JSON.parse(readFileSync(path, 'utf8'));
manifest.contributes.debuggers[0].configurationAttributes = { launch: launchSchema() };
writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
