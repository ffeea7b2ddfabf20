import { expect, test } from 'vitest';
import { languageClient } from '../support/language-client';

async function complete(marked, settings = 'dialect=lwasm', files = {}) {
  const client = await languageClient({
    'main.asm': `; wyvern: ${settings}\n\n${marked.replace('|', '')}\n`,
    ...files,
  });
  const items = await client.askAt('completion', 'main.asm', marked);
  const accept = (label) => {
    const { textEdit, additionalTextEdits = [] } = items.find((item) => item.label === label);
    return client.edited('main.asm', [...additionalTextEdits, textEdit]).replace(/.*\n\n/, '');
  };
  return { labels: items.map(({ label }) => label), accept };
}

test.each([
  [' pshs a,x,|', 'cc b dp y u pc'],
  [' pulu d,|', 'cc dp x y s pc'],
  [' tfr a,|', 'b cc dp'],
  [' EXG X,|', 'D Y U S PC'],
  [' lda 5,|', 'x y u s pcr pc'],
  [' lda b,|', 'x y u s'],
  [' lda ,--|', 'x y u s'],
  [' lda [,|', 'x++ --x x y++ --y y u++ --u u s++ --s s'],
  ...[' lda [,-|', ' rts |', ' lda #1 a|', ' lda #1;|', '; l|', 'lab|', ' fcc "a|', ' lda #$F|'].map(
    (marked) => [marked, ''],
  ),
])('%j offers only %j', async (marked, labels) => {
  expect((await complete(marked)).labels.join(' ')).toBe(labels);
});

test.each([
  ['draw macro\n endm\n |', 'lwasm', ['lda', 'lbsr', 'struct', 'draw'], ['fcv', 'ldq', 'section']],
  ['here L|', 'asm6809', ['LDA', 'FCV'], ['STRUCT']],
  ['a@ nop\n\nb@ nop\n bra |\nc@ nop\nfar nop', 'lwasm', ['b@', 'c@', 'far'], ['a@', 'a']],
  ['1 nop\n bra |\n2 nop', 'asm6809', ['1b', '2f'], ['1f']],
  ['p struct\nx rmb 1\n ends\n lda p.|', 'lwasm', ['p.x', 'sizeof{p}'], []],
  ['w equ 1\n lda #(2 + |', 'asm6809', ['w'], ['a']],
  ['SYS_TIMER equ 1\n lda |', 'lwasm', ['SYS_TIMER'], ['PIA0_A']],
])('%j in %s', async (marked, dialect, present, absent) => {
  const { labels } = await complete(marked, `dialect=${dialect}`);
  expect(labels).toEqual(expect.arrayContaining(present));
  expect(labels.filter((label) => absent.includes(label))).toEqual([]);
});

test('paths', async () => {
  const files = { 'lib/sound.inc': '' };
  const { labels } = await complete(' include "|', undefined, files);
  expect(labels).toEqual(expect.arrayContaining(['lib/', 'dragon-system.inc']));
  expect(labels).not.toContain('main.asm');
  expect((await complete(' include "lib/s|"', undefined, files)).accept('sound.inc')).toBe(
    ' include "lib/sound.inc"\n',
  );
});

test('an added include has the case and indentation of the other operations', async () => {
  const { accept } = await complete('  NOP\ngo    STA SAM|');
  expect(accept('SAM_SET_V2')).toBe('  INCLUDE "dragon-system.inc"\n  NOP\ngo    STA SAM_SET_V2\n');
});

test('a hardware name brings its include, for the machine and its boards, once', async () => {
  const { accept } = await complete('; Starts.\ngo sta SAM|', 'machine=coco2 board=dtda');
  expect(accept('SAM_SET_V2')).toBe('   include "coco-system.inc"\n; Starts.\ngo sta SAM_SET_V2\n');
  expect(accept('DTDA_MODE')).toContain('include "dtda.inc"');
  const included = await complete(' include "dragon-system.inc"\n jsr RO|');
  expect(included.accept('ROM_BEEP')).toBe(' include "dragon-system.inc"\n jsr ROM_BEEP\n');
  expect(included.labels).not.toContain('DTDA_MODE');
});
