import { expect, test } from 'vitest';
import { languageClient } from '../support/language-client';

async function hoverAt(marked, settings = 'dialect=lwasm', files = {}) {
  const client = await languageClient({
    'main.asm': `; wyvern: ${settings}\n\n${marked.replace('|', '')}\n`,
    ...files,
  });
  return (await client.askAt('hover', 'main.asm', marked))?.contents.value;
}
const read = async (...given: Parameters<typeof hoverAt>) =>
  (await hoverAt(...given))?.replace(/\\(.)/g, '$1');

test.each([
  [' l|da [300,x]', ['Loads A.', 'clears V; changes N Z', 'Indexed: **4 bytes, 11 cycles**', 'A6 99 01 2C']],
  [' or|cc #$50', ['Flags: sets F I.']],
  ['a lb|lo a', ['lower, unsigned', '5–6 cycles', 'if it is taken']],
  [' l|dx 5,', ['Loads X.', '|Indexed|2+|5+|']],
  [' pragma 6809conv\n cl|rd', ['clra\n clrb', '2 bytes, 4 cycles']],
  [' f|db 1,2', ['16-bit words', '4 bytes']],
  ['; Sizes\nw equ 200 ; the width\n ldx #|w', ['`$C8` · 200, -56', 'the width']],
  [' org $4000\n; Draws it.\n; Loses A.\ndraw nop ; pad\n jsr dr|aw', ['`$4000`', 'Draws it. Loses A.']],
  ['a@ nop\n\na@ nop\n bra |a@', ['`$0001`']],
  ['w equ 5\n lda |w+', ['`$05`']],
  ['p struct\nx rmb 2\ny rmb 1 ; down\n ends\n lda p.|y,u', ['`$02`', 'down']],
  [' fcb %1001|1100', ['`$9C` · 156', '🟩⬛⬛🟩🟩🟩⬛⬛', '🟦🟨🟥🟩', '`▀` in yellow']],
  [" lda #'|A", ['`$41`', '“A”']],
  [' sta $FF|C5', ['$FFC5 sets SAM V2']],
  ['v equ $FFC0\n sta |v', ['$FFC0 clears SAM V0']],
  [' lda $FF|23', ['PIA1 port B control', '1 sound on']],
  [' lda $FF|04', ['repeats $FF00']],
  [' jsr $80|06', ['poll keyboard', 'Z set']],
  [' jsr [$A0|02]', ['ROM_CHROUT', 'current device']],
  [' stx <$8|8', ['SYS_CURSOR']],
  [' sta $04|21', ['row 1, column 1']],
  [
    'm macro\n ifne \\2\n inca\n else\n ldb #\\1\n endc\n endm\n |m 7,0',
    ['```6809\n ldb #7\n```', '2 bytes, 2 cycles'],
  ],
])('%j', async (marked, parts) => {
  const text = await read(marked);
  for (const part of parts) expect(text).toContain(part);
});

test('follows the machine, the boards and the dialect', async () => {
  expect(await read(' jsr $A1|C1', 'machine=coco2')).toContain('poll keyboard');
  expect(await read(' jsr $A1|C1')).not.toContain('ROM');
  expect(await read(' lda $FF|05', 'machine=dragon64')).toContain('ACIA_STATUS');
  expect(await read(' sta $FF|98', 'board=dtda:io=FF90')).toContain('DTDA_MODE (write only)');
  expect(await read(' sta $FF|E2', 'board=dragon-plus')).toContain('PLUS_CONTROL');
  expect(await read(' lda #0|12', 'dialect=asm6809')).toContain('`$0A`');
  expect(await read('m macro\n lda #\\1*2\n endm\n |m 1+2', 'dialect=asm6809')).toContain('lda #(1+2)*2');
});

test('takes no constant for a variable, and is silent in comments and strings', async () => {
  expect(await read(' lda #$8|8')).not.toContain('SYS_');
  for (const marked of [' nop ; $FF|C5', ' fcc "1|2"', ' fcc /1|2/'])
    expect(await read(marked)).toBeUndefined();
});

test('text from the source stays text', async () => {
  const text = await hoverAt('w equ 300 ; ![x](http://a.example) <b>*y*</b>\n ldx #|w');
  expect(text).toContain('\\!\\[x\\]\\(http\\://a.example) \\<b\\>\\*y\\*');
  expect(await hoverAt('m macro\n fcc "```"\n endm\n |m')).toContain('````6809\n fcc "```"\n````');
});
