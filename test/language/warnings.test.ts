import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { WARNING_CODES } from '../../src/language/warnings/warning';
import { expectMarked, published, sourceOf, warned } from '../support/warnings';

describe('a branch on a flag that is left alone', () => {
  test.each([
    ' ldu #9|loop leau -1,u| bne loop!| rts',
    ' ldu #9|loop lda ,x+| sta ,y+| leau -1,u| lbne loop!| rts',
    ' ldu #9|loop bsr draw| leau -1,u| bne loop!|draw rts',
    'loop leau -1,u| beq done!| sta ,x+| bra loop|done rts',
    ' ldx #9|loop clr $400,x| leax -1,x| bpl loop!| rts',
    ' lda ,x| inca| bcs done!| nop|done rts',
    ' addb #1|loop sta ,x+| deca| bcc loop!| rts',
    ' pshs a| ldb #1| stb ,x| puls a| beq done!| nop|done rts',
    ' ldb ,x| lda #1| tfr b,a| beq done!| nop|done rts',
    ' bsr sub| rts|sub tfr b,a| bmi done!| nop|done rts',
  ])('is a slip in %j', (lines) => expectMarked('stale-flag', lines));

  test.each([
    'loop cmpa ,u| leau 1,u| bne loop| rts',
    ' ldu #9|loop decb| leau -1,u| bne loop| rts',
    'loop lda ,x+| sta ,u| leau 1,u| bne loop| rts',
    'loop leax -1,x| bne loop| rts',
    'loop lsrb| inca| bcc loop| rts',
    ' pshs a| bsr done| puls a| beq done| nop|done rts',
    ' pshs a| cmpb #1| puls a| beq done| nop|done rts',
    ' pshs cc| clra| puls cc| beq done| nop|done rts',
    ' clrb| tfr a,cc| beq done| nop|done rts',
    ' lda #0| tfr a,b| beq done| nop|done rts',
    ' tsta| bmi join| clrb| tfr a,b|join beq done| nop|done rts',
    ' tsta| bmi no| clrb| bra join|no ldb #1|join tfr x,y| beq done| nop|done rts',
    ' cmpa #1| bsr sub| rts|sub inca| bcs done| nop|done rts',
    ' pshs y| cmpa ,x| bne differ| puls y,pc|differ puls y| bhi done| nop|done rts',
    ' clra| ldb #5|loop decb| bhi loop| rts',
    'flag lda #0| tfr x,y| beq done| inc flag+1|done rts',
  ])('is meant in %j', (lines) => expectMarked('stale-flag', lines));

  test.each([
    [
      'loop  leau  -1,u| bne loop',
      'BNE tests Z, which the LEAU',
      'loop  leau  -1,u|      cmpu  #0| bne loop',
    ],
    ['loop INCA| BHS loop', 'BHS tests C, which the INCA', 'loop ADDA #1| BHS loop'],
    ['loop tfr a,b| beq loop', 'BEQ tests Z, which the TFR', 'loop tfr a,b|     tstb| beq loop'],
  ])('is mended in %j', async (lines, message, mended) => {
    expect(await warned(lines)).toEqual({ messages: [expect.stringContaining(message)], fixed: [mended] });
  });
});

describe('an operation in column 1', () => {
  test.each([
    ' nop|clra!| rts',
    ' pshs a| puls a|RTS ; done!|next rts',
    ' rts|sub|mul!| rts',
    'wait macro| sync| endm| nop|wait!| rts',
    'clra:| rts',
    ' bne rts| nop|rts| rts',
    ' rts|mul| lda #1| rts',
    'inc| rts',
    'sync nop| rts',
  ])('%j', (lines) => expectMarked('operation-as-label', lines));

  test('with an operand that lwasm takes for a comment', async () => {
    const { diagnostics } = await published('; wyvern: dialect=lwasm\n org $4000\n nop\nlda #1\n rts\n');
    expect(diagnostics.map(({ range, code }) => [range.start.line, code])).toEqual([
      [3, 'operation-as-label'],
    ]);
  });

  test('is a label if a skipped branch uses it', async () => {
    expect((await warned(' if 0| bra nop| endif| clra|nop| rts')).messages).toEqual([]);
  });

  test('is indented like its neighbours', async () => {
    expect((await warned('      nop|clra|      rts')).fixed).toEqual(['      nop|      clra|      rts']);
  });
});

describe('a missing #', () => {
  const system = ' include "dragon-system.inc"| include "dtda.inc"|';
  test.each([
    `${system} lda VDG_RG6+VDG_CSS!| ora PIA_DATA!| ldx DTDA_RAM_SIZE!| ldb VDG_CG6¦VDG_CSS!`,
    `${system}MODE equ VDG_RG6+VDG_CSS| lda MODE!`,
    `${system} lda SYS_LAST_KEY| lda PIA1_B| ldx SYS_CURSOR| lda SYS_SCREEN+DTDA_COLUMNS| lda $400+DTDA_ROWS`,
    `${system} lda <VDG_CSS| lda VDG_CSS,x| lda [VDG_CSS]| lda #VDG_CSS| lda DTDA_STATUS`,
    'FIRE equ %00000011| bita FIRE!',
    'LOW_MASK equ $0F| anda LOW_MASK!',
    'FIRE equ 2| bita FIRE!',
    'MODE equ $F8| lda MODE!| sta $FF22',
    'MODE equ $F0| lda MODE!| ora #8| sta $FF22',
    'LIVES equ 3| lda #LIVES| cmpa LIVES!',
    'mask equ $50| sta mask| anda mask',
    'mode equ $F8| stb <mode| lda mode| sta $FF22',
    'colour equ $B5| anda colour| lda $88| ldx colour',
    'base equ $20|field equ 2| ldb #field| sta base| lda base+field',
    'SIZE equ 2| ldb #SIZE| lda table+SIZE|table fcb 1,2,3',
  ])('%j', (lines) => expectMarked('missing-hash', lines));

  test('is known in a copy of a built-in include file', async () => {
    const copy = { 'mainboard.inc': readFileSync('include/mainboard.inc', 'utf8') };
    const { diagnostics } = await published(sourceOf(' include "mainboard.inc"| lda VDG_CG6'), copy);
    expect(diagnostics.map(({ code }) => code)).toEqual(['missing-hash']);
  });
});

describe('turning warnings off', () => {
  const slips = sourceOf(" pshs a| rts|next cmpa 'A|clra|loop leau -1,u| bne loop");
  const codes = (diagnostics) => diagnostics.map(({ code }) => code).sort();

  test.each(WARNING_CODES)('%s, by the setting', async (off) => {
    const { client, diagnostics } = await published(
      slips,
      {},
      { initializationOptions: { disabledWarnings: [off] } },
    );
    expect(codes(diagnostics)).toEqual(WARNING_CODES.filter((code) => code !== off).sort());
    await client.connection.sendNotification('wyvern/editorState', {});
    await expect.poll(() => codes(client.published['main.asm'])).toEqual([...WARNING_CODES].sort());
  });

  test('the setting offers each', () => {
    expect(manifest.contributes.configuration.properties['wyvern.disabledWarnings'].items.enum).toEqual(
      WARNING_CODES,
    );
  });

  test('on one line, by a comment', () =>
    expectMarked('unbalanced-stack', ' pshs a| rts ; meant: wyvern-ignore|next pshs a| rts!'));
});

test.each(['src/firmware', 'examples', 'src/extension/project/templates'])('%s is clean', async (folder) => {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.(asm|inc)$/.test(name));
  const files = Object.fromEntries(
    names.map((name) => [name.replaceAll('\\', '/'), readFileSync(`${folder}/${name}`, 'utf8')]),
  );
  const { client } = await published('', files);
  for (const name of Object.keys(files)) await client.open(name);
  await expect
    .poll(() => Object.keys(client.published), { timeout: 20_000 })
    .toEqual(expect.arrayContaining(Object.keys(files)));
  expect(
    Object.values(client.published)
      .flat()
      .filter(({ code }) => WARNING_CODES.includes(code)),
  ).toEqual([]);
});
