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

await build({
  ...common,
  entryPoints: ['src/extension/extension.ts', 'src/extension/worker.ts'],
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});

await build({
  ...common,
  entryPoints: [
    'webview/main.ts',
    'webview/style.css',
    { in: 'webview/memory/main.ts', out: 'memory' },
    { in: 'webview/memory/memory.css', out: 'memory' },
  ],
  outdir: 'dist/webview',
  loader: { '.ttf': 'file' },
  assetNames: '[name]',
  target: 'es2022',
});
