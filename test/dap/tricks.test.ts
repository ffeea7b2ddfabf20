import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { writeDecb } from '../../src/formats/decb';
import { DEFAULT_FAULTS, ON_IRQ, ON_SWI, program, RAISE_FIRQ, runToFault } from '../support/fault-client';
import { memoryFiles } from '../support/memory-files';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const MOVE = 'move lda ,x+| sta ,u+| decb| bne move| rts';
const THREE_FRAMES = '| ldb #3|wait sync| decb| bne wait| rts';
const SKIP_TEXT = 'next lda ,x+| bne next';

const TRICKS = [
  ['a pushed address', ' ldx #on| pshs x| rts|on rts'],
  ['a pushed address in a routine', ' bsr sub| rts|sub ldd #on| pshs d| rts|on rts'],
  ['a way out that was kept', ' puls x| stx way| jmp [way]|way fdb 0'],
  ['a pushed way back', ' ldx #back| pshs x| jmp sub|back rts|sub rts'],
  ['a pushed entry point of the ROM', ' ldx $A000| pshs x| rts'],
  [
    'a table of addresses for PULS PC',
    ' ldx #table| ldx 2,x| pshs a,x| puls a,pc|one nop|two rts|table fdb one,two',
  ],
  ['a table of jumps', ' ldx #table| jsr 3,x| rts|table jmp one| jmp one|one rts'],
  ['a dropped return', ' bsr one| rts|one bsr two| swi|two leas 2,s| rts'],
  ['one dropped by a pull', ' bsr one| rts|one bsr two| swi|two puls x,pc'],
  [
    'one dropped with the registers, on failure',
    ' bsr one| rts|one bsr two| swi|two pshs b| clra| beq fail| puls b,pc|fail puls b,x,pc',
  ],
  ['one dropped before a branch', ' bsr one|out rts|one pshs a| puls a,x| bra out'],
  [
    'S put back from deep down',
    ' sts saved| bsr one| swi|one pshs a| bsr two|two lds saved| rts|saved fdb 0',
  ],
  ['text after a call', ` bsr say| fcn "HI"| rts|say puls x|${SKIP_TEXT}| pshs x| rts`],
  ['the same with JMP', ` bsr say| fcn "HI"| rts|say puls x|${SKIP_TEXT}| jmp ,x`],
  ['a return address moved on', ' bsr sub| fcb 1| rts|sub pshs x| ldx 2,s| leax 1,x| stx 2,s| puls x,pc'],
  ['arguments that the routine removes', ' pshs a| bsr sub| rts|sub puls x| leas 1,s| pshs x| rts'],
  ['a result left on the stack', ' bsr sub| puls a,pc|sub puls x| pshs a| pshs x| rts'],
  ['coroutines', ' ldx #other| jsr ,x| jsr [,s++]| rts|other jsr [,s++]| puls x| jmp ,x'],
  ['coroutines by EXG', ' ldx #other| exg x,pc| exg x,pc| rts|other exg x,pc| bra other'],
  [
    'tasks that yield',
    ' ldx #task| stx $2FFE| bsr yield| bsr yield| rts|task bsr yield| bra task|yield ldx other| sts other| tfr x,s| rts|other fdb $2FFE',
  ],
  [
    'tasks that are interrupted',
    ` orcc #$10| ldx #task| stx $2FFE| lda #$80| sta $2FF4|${ON_IRQ}| andcc #$EF${THREE_FRAMES}|task bra task|handler lda $FF02| ldx other| sts other| tfr x,s| rti|other fdb $2FF4`,
  ],
  [
    "a handler that goes on to the ROM's",
    ` ldx $010D| stx old|${ON_IRQ}${THREE_FRAMES}|handler jmp [old]|old fdb 0`,
  ],
  ['the same by RTS', ` ldx $010D| stx old|${ON_IRQ}${THREE_FRAMES}|handler ldx old| pshs x| rts|old fdb 0`],
  ['a handler that never returns', `${ON_IRQ}|idle bra idle|handler lda $FF02| leas 12,s| bsr sub|sub rts`],
  [
    'one that points its return elsewhere',
    `${ON_IRQ}|idle bra idle|handler lda $FF02| ldx #out| stx 10,s| rti|out rts`,
  ],
  ['one that pulls everything itself', `${ON_SWI}| swi| rts|handler puls cc,a,b,dp,x,y,u,pc`],
  ['one that leaves by RTS', `${ON_SWI}| swi| rts|handler leas 10,s| rts`],
  ['a FIRQ handler that pulls CC and PC', `${RAISE_FIRQ}| rts|handler pshs a| lda $FF20| puls a| puls cc,pc`],
  ['a byte after SWI', `${ON_SWI}| swi| fcb 1| rts|handler inc 11,s| rti`],
  ['RTI as a return, with CC', ' bsr sub| rts|sub andcc #$7F| pshs cc| rti'],
  ['RTI as a jump', ' ldx #on| clra| pshs a,x| rti|on rts'],
  [
    'stack blasting',
    ' orcc #$50| sts saved| lds #$0600|more pshs d,x,y,u| cmps #$0400| bhi more| lds saved| rts|saved fdb 0',
  ],
  [
    'the same over start-up code',
    'start orcc #$50| sts saved| ldd #0| ldx #0|used lds #used|more pshs d,x| cmps #start| bhi more| lds saved| rts|saved fdb 0',
  ],
  [
    'the same before a call that is not made again',
    ' orcc #$50| sts saved| bsr once| lds #saved| pshs x| lds saved| tst done| bne out| bsr once|out rts|done fcb 0|once inc done| rts|saved fdb 0',
  ],
  [
    'start-up code as the stack',
    ' sts saved| ldd #0| ldx #0|top lds #top| bsr sub| lds saved| rts|sub pshs x| puls x,pc|saved fdb 0',
  ],
  ['start-up code as a buffer', 'start ldx #start| ldd #0| ldy #0|wipe clr ,x+| cmpx #wipe| blo wipe| rts'],
  ['an operand changed', ' inc patch+1|patch lda #0| rts'],
  [
    'operands changed through a pointer',
    ' ldx #patch+1| ldb #2|more clr ,x++| decb| bne more|patch lda #1| ldb #1| rts',
  ],
  ['an opcode changed', ' lda #$4A| sta patch|patch inca| rts'],
  ['an opcode changed through a pointer', ' ldx #patch| lda #$27| sta ,x|patch bne out|out rts'],
  ['an opcode beside a variable', ' lda #$39| sta flag| sta sub| bsr sub| rts|flag fcb 0|sub swi'],
  ['a jump patched in', ' lda #$7E| ldx #out| sta patch| stx patch+1|patch clra| ldx #0| swi|out rts'],
  [
    'a call patched out',
    ' ldx #patch| ldd #$1206|more sta ,x+| decb| bne more|patch jsr $2000| jsr $2000| rts',
  ],
  [
    'overlays',
    ` ldx #one| bsr load| ldx #two| bsr load| rts|load ldu #$6000| ldb #4| bsr move| jmp $6000|${MOVE}|one| phase $6000| lda #1| nop| rts| dephase|two| phase $6000| ldx #2| rts| dephase`,
  ],
  [
    "an overlay with code where another's data is",
    ` ldx #one| ldu #$6000| ldb #3| bsr move| jmp $6000|${MOVE}|one| phase $6000| clra| clrb| rts| dephase| phase $6000| nop|text fcc "AB"| dephase`,
  ],
  [
    'code copied over other code',
    ` ldx #new| ldu #old| ldb #6| bsr move| jmp old|${MOVE}|new clra| ldx #1| nop| rts|old ldy #1| swi| swi`,
  ],
  [
    'the same with a header',
    ` ldx #new| ldu #head| ldb #6| bsr move| jmp old|${MOVE}|new fcb 1,2,$4F,$26,$FD,$39|head rmb 2|old ldy #1| swi`,
  ],
  [
    'code that is moved',
    ` ldx #sub| ldu #$0400| ldb #6| bsr move| jmp $0400|${MOVE}|sub ldb #3|more decb| bne more| rts`,
  ],
  ['code in page zero', ' ldd #$4F39| std $E0| ldx #$E0| jmp ,x'],
  ['code on the stack', ' ldd #$4F39| pshs d| jsr ,s| puls d,pc'],
  ['generated code', ' ldx #$5000| ldd #$4828|more sta ,x+| decb| bne more| lda #$39| sta ,x| jmp $5000'],
  [
    'moved code that finishes itself',
    ` ldx #sub| ldu #$5000| ldb #8| bsr move| jmp $5000|${MOVE}|sub lda #$39| sta <last,pcr|last fcb 0,0,0`,
  ],
  ['an instruction as bytes', ' ldx #$400| fcb $30,$88,$02| clr ,x| rts'],
  ['one with a label', ' ldx #there|there fcb $30,$88,$02| rts'],
  ['a byte a line', ' nop| fcb $30| fcb $88| fcb $02| rts'],
  ['an opcode and a word', ' nop| fcb $7E| fdb out|out fcb $39'],
  ['an opcode and a variable', ' lda count| fcb $86|count fcb 0| rts'],
  ['several as words', ' nop| fdb $4F5F,$3406,$3506| rts'],
  ['shifts that read as letters', ' nop| fcb $48,$48,$48| rts'],
  ['a routine as bytes', ' ldx #sub| jsr ,x| jsr sub| rts|sub fcb $0F,$E0,$C6,$03,$5A,$26,$FD,$39'],
  ['an opcode that skips', ' nop| fcb $8C|one lda #1| fcb $21|two clrb| rts'],
  ['a branch into an operand', ' bra there+1|there ldd #$1212| rts'],
  ['a test for a 6309', ' ldb #1| fdb $104F| tstb| rts'],
];

test.each(TRICKS)('%s is no mistake', async (_, lines) => {
  const { stop } = await runToFault(lines);
  expect(stop.text ?? stop.reason).toBe('returned');
});

test.each(TRICKS.filter(([name]) => !name.includes('6309')))('nor is %s with no source', async (_, lines) => {
  const { image } = assemble(MAIN, memoryFiles({ [MAIN]: program(lines) }), { dialect: 'lwasm' });
  const binary = '/project/game.bin';
  const client = await new TestClient({ [binary]: writeDecb({ ...image, entry: 0x4000 }) }).open({
    program: binary,
  });
  await client.request('setExceptionBreakpoints', { filters: DEFAULT_FAULTS });
  const stop = await client.untilStopped('configurationDone');
  expect(stop.text ?? stop.reason).toBe('returned');
});
