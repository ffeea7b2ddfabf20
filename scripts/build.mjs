import { build } from 'esbuild';

const common = {
  bundle: true,
  outdir: 'dist',
  sourcemap: 'linked',
  loader: { '.asm': 'text', '.inc': 'text' },
  logLevel: 'warning',
};

await build({
  ...common,
  entryPoints: { cli: 'src/cli/main.ts' },
  platform: 'node',
  target: 'node20',
  banner: { js: '#!/usr/bin/env node' },
});
