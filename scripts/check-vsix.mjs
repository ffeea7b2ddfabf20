/** Fails unless wyvern.vsix is small, has all that the extension needs, and has nothing else. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { main, ROOT } from './lib/run.mjs';

const LARGEST_BYTES = 2_000_000;

/** What the code opens, beyond what the manifest names. */
const OPENED = [
  ...['cli.js', 'servers.js', 'worker.js'].map((name) => `dist/${name}`),
  ...['main.js', 'style.css', 'memory.js', 'memory.css', 'registers.js', 'registers.css', 'codicon.ttf'].map(
    (name) => `dist/webview/${name}`,
  ),
  ...readdirSync(join(ROOT, 'include')).map((name) => `include/${name}`),
];

function namedBy({ main: entry, icon, contributes }) {
  return [
    entry,
    icon ?? 'an icon',
    ...contributes.languages.map((language) => language.configuration),
    ...[...contributes.grammars, ...contributes.snippets].map(({ path }) => path),
    ...contributes.walkthroughs.flatMap(({ steps }) => steps.map(({ media }) => media.markdown)),
  ].map((path) => path.replace(/^\.\//, ''));
}

await main(() => {
  const bytes = readFileSync(join(ROOT, 'wyvern.vsix'));
  const entries = unzipSync(bytes);
  const manifest = JSON.parse(new TextDecoder().decode(entries['extension/package.json']));
  const needed = ['package.json', 'readme.md', 'LICENSE.txt', ...OPENED, ...namedBy(manifest)];
  const packed = Object.keys(entries).flatMap((path) => /^extension\/(.*)/.exec(path)?.[1] ?? []);

  const problems = [
    ...needed.filter((path) => !packed.includes(path)).map((path) => `lacks ${path}`),
    ...packed
      .filter((path) => !needed.includes(path) && !path.startsWith('examples/'))
      .map((path) => `has no use for ${path}`),
    ...(bytes.length < LARGEST_BYTES ? [] : [`is ${bytes.length} bytes, not under ${LARGEST_BYTES}`]),
  ];
  if (problems.length > 0) throw new Error(`wyvern.vsix ${problems.join(', and ')}`);
  console.log(`wyvern.vsix: ${packed.length} files, ${bytes.length} bytes`);
});
