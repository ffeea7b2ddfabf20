import { build } from 'esbuild';

const common = {
  bundle: true,
  outdir: 'dist',
  sourcemap: 'linked',
  loader: { '.asm': 'text', '.inc': 'text' },
  logLevel: 'warning',
  // Less to parse at each start. Names are kept, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
};

// zod looks for `navigator`, and VS Code's extension host logs an error against an extension that does.
const forNode = { platform: 'node', target: 'node20', define: { navigator: 'undefined' } };

await build({
  ...common,
  entryPoints: { cli: 'src/cli/main.ts' },
  ...forNode,
  external: ['./servers.js'],
  supported: { 'dynamic-import': false },
  banner: { js: '#!/usr/bin/env node' },
});

await build({
  ...common,
  entryPoints: {
    extension: 'src/extension/extension.ts',
    worker: 'src/extension/worker.ts',
    servers: 'src/cli/servers.ts',
  },
  ...forNode,
  external: ['vscode'],
});

await build({
  ...common,
  entryPoints: [
    'webview/main.ts',
    'webview/style.css',
    { in: 'webview/registers/sidebar.ts', out: 'registers' },
    { in: 'webview/registers/sidebar.css', out: 'registers' },
    { in: 'webview/memory/main.ts', out: 'memory' },
    { in: 'webview/memory/memory.css', out: 'memory' },
  ],
  outdir: 'dist/webview',
  loader: { '.ttf': 'file' },
  assetNames: '[name]',
  target: 'es2022',
});
