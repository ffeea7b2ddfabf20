import { expect, test } from 'vitest';
import { InterruptInput } from '../../src/chips/mc6809/pins';
import { disassemble } from '../../src/isa/disassemble';
import { instructions } from '../../src/isa/instructions';
import { ORIGIN, rig, STACK } from '../chips/mc6809/rig';
import { languageClient, uriOf } from '../support/language-client';

const lines = (first, last) => ({
  start: { line: first, character: 0 },
  end: { line: last + 1, character: 0 },
});
const hints = (client) => client.ask('inlayHint', 'main.asm', { range: lines(0, 99_999) });
const labels = async (client) =>
  (await hints(client)).map(({ position, label }) => `${position.line}:${label}`);
const cost = (client, ...ranges) =>
  client.request('wyvern/selectionCost', { textDocument: { uri: uriOf('main.asm') }, ranges });

test('hints and totals are the CPU’s, for every opcode, indexed form and register list', async () => {
  const { cpu, memory, step } = rig('');
  const fresh = cpu.save();
  const cases = instructions
    .filter(({ undocumented }) => !undocumented)
    .flatMap(({ opcode, mode }) => {
      const postbytes = /indexed|registerList/.test(mode)
        ? [...Array(256).keys()]
        : [mode === 'registerPair' ? 0x12 : 0];
      return postbytes.flatMap((postbyte) => {
        const bytes = [...(opcode > 0xff ? [opcode >> 8] : []), opcode & 255, postbyte, 0x20, 0x34];
        const { text, undocumented, length } = disassemble((at) => bytes[at - ORIGIN], ORIGIN);
        if (undocumented || text.endsWith(' #0')) return [];
        const counts = [0x00, 0x08, 0x87].map((cc) => {
          cpu.restore({ ...fresh, cc });
          memory.set(bytes, ORIGIN);
          memory[STACK] = cc;
          let count = step().length;
          if (text === 'sync' || text.startsWith('cwai')) {
            cpu.interrupts = InterruptInput.Irq;
            count += step().length;
          }
          return count;
        });
        // Each line has its own address, so a target is written from there.
        const source = text.replace(/\$[\dA-F]{4}(?=,pcr)/, '*').replace(/^(l?b(?!it)\w+) .*/, '$1 *');
        return { source, length, fewest: Math.min(...counts), most: Math.max(...counts) };
      });
    });
  const text = `; wyvern: dialect=asm6809\n${cases.map(({ source }) => ` ${source}\n`).join('')}`;
  const client = await languageClient({ 'main.asm': text });
  const shown = new Map((await hints(client)).map(({ position, label }) => [position.line - 1, label]));
  const expected = ({ source, fewest, most }) =>
    /^(sync|cwai)/.test(source) ? `${fewest}+~` : `${[...new Set([fewest, most])].join('–')}~`;
  expect(cases.length).toBeGreaterThan(12_000);
  expect(cases.filter((each, index) => shown.get(index) !== expected(each))).toEqual([]);
  const sum = (key) => cases.reduce((total, each) => total + each[key], 0);
  expect(await cost(client, lines(0, cases.length))).toMatchObject({
    bytes: sum('length'),
    fewest: sum('fewest'),
    most: sum('most'),
  });
});

test('a macro’s call costs its expansion, and its body is not counted again', async () => {
  const client = await languageClient({
    'main.asm': 'm macro\n lda \\1\n nop\n endm\n m #1\n m $400\n fcb 1,2\n lda 1,\n',
  });
  expect(await labels(client)).toEqual(['1:2–5~', '2:2~', '4:4~', '5:7~']);
  expect(await cost(client, lines(0, 7), lines(4, 4))).toEqual({
    bytes: 9,
    fewest: 11,
    most: 11,
    waits: false,
    scanLines: [11 / 57, 11 / 57],
  });
  expect(await cost(client, lines(0, 3))).toMatchObject({ fewest: 4, most: 7 });
  expect(await cost(client, lines(3, 3))).toBeNull();
});

test.each([
  ['; wyvern: dialect=asm6809\n org $100\n put $4000\n mul\n rts\n', ['3:11~', '4:5~']],
  [' org $100\n mul\n org $100\n rts\n', ['1:11~', '3:5~']],
])('code that loads elsewhere or is loaded over: %j', async (text, expected) => {
  expect(await labels(await languageClient({ 'main.asm': text }))).toEqual(expected);
});

test('a hint comes after the comment, and the setting turns it off', async () => {
  const client = await languageClient(
    { 'main.asm': ' nop ; wait\n' },
    { workspace: { configuration: true } },
  );
  let on = true;
  client.connection.onRequest('workspace/configuration', ({ items }) =>
    items.map(({ section }) => section === 'wyvern.cycleHints' && on),
  );
  expect(await hints(client)).toMatchObject([{ position: { line: 0, character: 11 }, paddingLeft: true }]);
  on = false;
  expect(await hints(client)).toEqual([]);
});
