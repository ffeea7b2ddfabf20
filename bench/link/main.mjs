/** Plays programs in code-server through a slow proxy, and prints a table as JSON. Arguments choose programs. */
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { MemoryView } from '../../test/vscode/driver/memory.mjs';
import { Workbench } from '../../test/vscode/driver/workbench.mjs';
import { hostThreadSeconds, pageCounts } from './meters.mjs';
import { SlowProxy } from './slow-proxy.mjs';

const SETTLE_MS = 3000;
const SAMPLE_MS = 8000;
const KEY_HELD_MS = 400;

const link = (roundTripMs, kilobytesASecond = Infinity) => ({ roundTripMs, kilobytesASecond });
const EMBER = { program: 'ember/ember.asm', keys: ['ArrowUp', 'ArrowDown'] };
const CASES = [
  { name: 'Ember', ...EMBER, links: [link(0), link(50), link(100), link(150)] },
  { name: 'Tune', program: 'tune.asm', links: [link(50)] },
  { name: 'Tandy 1000', program: 'tandy1000.asm', links: [link(0), link(50), link(100)] },
  { name: 'Noise', program: 'noise.asm', links: [link(0), link(50), link(100), link(50, 100)] },
  { name: 'Ember and memory', ...EMBER, memory: true, links: [link(50)] },
];

const proxy = new SlowProxy();
const files = { 'noise.asm': readFileSync(new URL('noise.asm', import.meta.url), 'utf8') };
const code = await Workbench.open({ files, proxy, viewport: { width: 1100, height: 700 } });

/** Holds each key in turn, with SPACE. */
async function play(keys, milliseconds) {
  if (!keys) return sleep(milliseconds);
  for (let turn = 0; turn < milliseconds / KEY_HELD_MS; turn++)
    await code.page.keyboard.press(`${keys[turn % keys.length]}+Space`, { delay: KEY_HELD_MS });
}

async function readMeters(pages) {
  const counts = await Promise.all(pages.map((page) => page.evaluate(pageCounts)));
  return {
    seconds: performance.now() / 1000,
    ...counts[0],
    posted: counts.reduce((sum, { posted }) => sum + posted, 0),
    wire: proxy.bytes,
    host: hostThreadSeconds(),
  };
}

async function measure({ name, keys }, { roundTripMs, kilobytesASecond }, pages) {
  Object.assign(proxy, { delayMs: roundTripMs / 2, bytesPerSecond: 1000 * kilobytesASecond });
  await play(keys, SETTLE_MS);
  const before = await readMeters(pages);
  await play(keys, SAMPLE_MS);
  const after = await readMeters(pages);
  const rate = (meter) => (after[meter] - before[meter]) / (after.seconds - before.seconds);
  return [
    name,
    `${roundTripMs} ms${Number.isFinite(kilobytesASecond) ? `, ${kilobytesASecond} KB/s` : ''}`,
    ...[rate('arrived'), rate('drawn'), rate('posted') / 1000, rate('wire') / 1000].map((value) =>
      value.toFixed(0),
    ),
    `${(100 * rate('host')).toFixed(1)}%`,
  ];
}

async function openMemoryView() {
  await code.command('Wyvern: Show Memory');
  const view = await MemoryView.find(code.page);
  await code.command('View: Move Editor into Group Below');
  await view.goTo('$4000');
  return view.frame;
}

async function run(what) {
  await code.editor.click();
  await code.openFile(what.program);
  await code.press('F5');
  await code.screen.frame.getByRole('status').getByText('running').waitFor();
  const pages = [code.screen.frame.locator('body')];
  if (what.memory) pages.push(await openMemoryView());
  await code.screen.focus();
  const rows = [];
  for (const each of what.links) rows.push(await measure(what, each, pages));
  Object.assign(proxy, { delayMs: 0, bytesPerSecond: Infinity });
  await code.stopDebugging();
  return rows;
}

try {
  const names = process.argv.slice(2);
  const rows = [];
  for (const what of CASES) if (!names.length || names.includes(what.name)) rows.push(...(await run(what)));
  const head = [
    'Program',
    'Link',
    'Pictures a second',
    'Of them drawn',
    'Posted, KB/s',
    'On the wire, KB/s',
    "The host's thread",
  ];
  process.stdout.write(JSON.stringify({ title: 'Playing over a slow link', head, rows }));
} finally {
  await code.close();
}
