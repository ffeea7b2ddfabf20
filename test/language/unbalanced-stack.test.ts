import { expect, test } from 'vitest';
import { expectMarked, published, sourceOf, warned } from '../support/warnings';

const called = (routine) => `start bsr sub| rts|sub ${routine}`;

test.each([
  ['no pull', 'pshs a| clra| rts!'],
  ['a saved pointer', 'pshs x| ldx #0| rts!'],
  ['a saved pair', 'pshs d| ldd #0| rts!'],
  ['a short list', 'pshs a,b,x| puls a,b,pc!'],
  ['the wrong size', 'pshs x| puls a| rts!'],
  ['an early exit', 'pshs x| tsta| beq out| puls x,pc|out rts!'],
  ['an early exit past a loaded pointer', 'ldx ,y| pshs x| ldx ,u| beq out| puls x,pc|out rts!'],
  ['a pointer to the screen', 'ldx #$400| pshs x| clr ,x| rts!'],
  ['a skipped push', 'tsta| beq out| pshs x| ldx #0|out puls x,pc!'],
  ['a pull too many', 'pshs a| puls a,b| rts!'],
  ['a word too many', 'pshs x| puls x,y,pc!'],
  ['no push', 'clra| puls a,x,pc!'],
  ['locals', 'leas -4,s| std ,s| leas 2,s| leas 1,s| rts!'],
  ['auto-decrement', 'sta ,-s| stb ,-s| adda ,s+| rts!'],
  ['a tail jump', 'pshs b| jmp tail|tail clra| rts!'],
  ['falling through', 'bsr other| pshs b|other clra| rts!'],
  ['a call of the ROM', 'pshs a| jsr [$A002]| rts!'],
  ['a loop that never pulls', 'ldb #8|loop pshs b| decb| bne loop| rts!'],
  ['a macro that pushes', 'nop|save macro| pshs a,x| endm| save| puls x,pc!'],
  ['a macro that returns', 'pshs a|leave macro| rts| endm| leave!'],
  ['a handler', 'ldx #irq| stx $10D| rts|irq pshs x| ldx #0| rti!'],
  ['a routine that nothing calls', 'rts|spare pshs a| rts!'],
  ['only the routine at fault', 'pshs x| bsr bad| puls x,pc|bad pshs a| rts!'],
])('warns of %s', (_, routine) => expectMarked('unbalanced-stack', called(routine)));

test.each([
  ['balance by other means', 'pshs a,b| leas -3,s| stx ,--s| ldy ,s++| leas 4,s| adda ,s+| rts'],
  ['other registers', 'pshs x| puls a,b,pc'],
  ['a pushed address', 'ldx #there| pshs x| clra| rts|there rts'],
  ['a pushed continuation', 'leax there,pcr| pshs x| jmp other|there nop|other rts'],
  ['a jump table', 'ldx #table| ldd a,x| pshs d| ldx #0| rts|table fdb start'],
  ['an address in two halves', 'lda 1,x| pshs a| lda ,x| pshs a| rts'],
  ['a jump to X', 'pshs x| rts'],
  ['an address from the caller', 'ldx ,y| bsr go| rts|go pshs x| clra| rts'],
  ['an address stored over a save', 'pshs x,y| ldx ,u| stx 2,s| puls x,pc'],
  ['a dropped return', 'bsr inner| rts|inner leas 2,s| rts'],
  ['a pulled return', 'bsr inner| rts|inner puls x,pc'],
  ['two dropped returns', 'bsr a1| rts|a1 bsr a2| rts|a2 leas 4,s| rts'],
  ["the caller's exit", 'pshs a| bsr inner| puls a,pc|inner leas 2,s| puls a,pc'],
  [
    'data after a call',
    'pshs a| bsr print| fcb 1,0| puls a,pc|print puls x|more lda ,x+| bne more| pshs x| rts',
  ],
  ['a skipped instruction', 'bsr skip| pshs a| rts|skip ldx ,s| leax 2,x| stx ,s| rts'],
  ['arguments that the callee clears', 'pshs a| bsr take| rts|take ldx ,s| leas 1,s| stx ,s| rts'],
  ['the same by a jump', 'pshs a| bsr take| rts|take puls x| puls a| jmp ,x'],
  ['the same, unseen', 'leas -4,s| beq out| pshs a| jsr ,y|out leas 4,s| rts'],
  ['a result on the stack', 'bsr give| puls a,pc|give puls x| pshs a,x| rts'],
  ['loops that push and pull', 'ldb #9|up pshs b| decb| bne up|down puls a| cmpa #9| bne down| rts'],
  ['a loop and one LEAS', 'ldb #32|up clr ,-s| decb| bne up| leas 32,s| rts'],
  ['one condition twice', 'tsta| beq one| pshs x|one tsta| beq two| puls x|two rts'],
  ['a frame pointer', 'pshs u| tfr s,u| pshs a,x| leas ,u| puls u,pc'],
  ['stack blasting', 'sts save| lds #$600| pshs d,x,y| lds save| rts|save fdb 0'],
  ['a task switch', 'pshs cc,d,x| sts ,u| lds ,y| puls cc,d,x,y,pc'],
  ['a frame built by hand', 'rts|task ldx #start| pshs x| clra| pshs a| rti'],
  ['a modified size', 'pshs a| stb size+2|size leas <0,s| rts'],
  ['a modified branch', 'pshs a| stb go+1|go bra out| puls a|out rts'],
  ['a pull written as bytes', 'pshs a| fcb $35,$02| rts'],
  ['a skip', 'tsta| beq in| fcb $8C|in pshs a| fcb $35,$02| rts'],
  ['branches that cover every case', 'pshs a| beq out| bne out|other rts|out puls a,pc'],
  ['a call that never returns', 'bsr other| pshs a| jsr $AC46|other rts'],
  ['recursion', 'pshs a| deca| beq out| bsr sub|out puls a,pc'],
  ['the pull of a table entry', 'pshs a| jmp [table]|table fdb one|one pshs b| puls a,b,pc'],
])('accepts %s', (_, routine) => expectMarked('unbalanced-stack', called(routine)));

test.each([
  [
    'pshs a,x| puls x| rts',
    '1 byte still on the stack: A, pushed on line 5, is not pulled',
    'pshs a,x| puls a,x| rts',
  ],
  [
    'PSHS  B,Y| CLRB| RTS ; done',
    'B and Y, pushed on line 5, are not pulled',
    'PSHS  B,Y| CLRB| PULS B,Y,PC ; done',
  ],
  ['pshs a| puls  a,b,pc', 'B, pulled here, is not pushed', 'pshs a| puls  a,pc'],
  ['leas -3,s| rts', '3 bytes still on the stack: the LEAS on line 5 is not undone', undefined],
  ['beq out| pshs a|out rts', 'on one path', undefined],
])('explains %j', async (routine, message, mended) => {
  expect(await warned(called(routine))).toEqual({
    messages: [expect.stringContaining(message)],
    fixed: mended ? [called(mended)] : [],
  });
});

test('a line that is half typed silences only its own routine', async () => {
  const { diagnostics } = await published(sourceOf(called('pshs a| puls| rts|other pshs b| rts')));
  expect(diagnostics.map(({ severity, range }) => [severity, range.start.line]).sort()).toEqual([
    [1, 5],
    [2, 8],
  ]);
});

test('a call of a name that is not defined leads nowhere', async () => {
  const { diagnostics } = await published(sourceOf(called('pshs d,x,y| bsr nowhere| puls d,x,y,pc')));
  expect(diagnostics.map(({ code }) => code)).toEqual(['undefined-symbol']);
});

test('names a push in another file', async () => {
  const { diagnostics } = await published(sourceOf(' include "a.inc"| rts'), { 'a.inc': ' pshs a\n' });
  expect(diagnostics).toMatchObject([
    {
      message: expect.stringContaining('line 1 of a.inc'),
      relatedInformation: [{ location: { uri: 'file:///project/a.inc' } }],
    },
  ]);
});

test('keeps overlays apart', async () => {
  const overlay = (name, load, pull) =>
    ` org $5000| put ${load}|${name} pshs a| bra ${name}2|${name}2 ${pull}`;
  const text = sourceOf(
    `${overlay('one', '$4000', 'puls a,pc')}|${overlay('two', '$4100', 'rts')}`,
    'asm6809',
  );
  expect((await published(text)).diagnostics.map(({ range }) => range.start.line)).toEqual([11]);
});
