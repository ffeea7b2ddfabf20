import { describe, expect, test } from 'vitest';
import { FAULTS } from '../../src/debugger/faults/fault';
import { folderWith } from '../support/command-line';
import { handle, ON_IRQ, ON_SWI, program, RAISE_FIRQ, runToFault } from '../support/fault-client';

const WAITS = '|idle sync| bra idle';
const COPY = 'copy lda ,x+| sta ,u+| decb| bne copy';

/** The stop is on the line marked `;!`. In the text, `@a` stands for the place of the line marked `;a`. */
const MISTAKES = {
  badReturn: [
    [
      'a branch round the push',
      ' clra| bsr sub| rts|sub tsta| beq out| pshs x| ldx #0|out puls x,pc ;!',
      '2 bytes too many',
    ],
    [
      'a handler that leaves by a routine of the ROM',
      `${ON_IRQ}${WAITS}|handler lda $FF02| jmp $800C ;!`,
      'call the ROM with JSR',
    ],
    [
      'a push in code that has been moved',
      ` ldx #sub| ldu #$6000| ldb #9|${COPY}| jsr $6000| rts|sub pshs b ;a| ldx #$400| clr ,x| inca| rts ;!`,
      'PSHS B at @a',
    ],
    [
      'a push with no pull',
      ' bsr sub ;c| rts|sub pshs b,x ;a| puls x| rts ;!',
      'call at @c: PSHS B,X at @a pushes B, which is not pulled',
    ],
    [
      'one that lands on an instruction',
      ' ldb #$40| bsr sub| rts|sub pshs b ;a| rts ;!| fill $12,$100',
      'PSHS B at @a',
    ],
    [
      'a pushed pointer to the screen',
      ' ldx #$400| bsr sub| rts|sub pshs x ;a| rts ;!',
      'PSHS X at @a pushes X.*text screen',
    ],
    [
      'a pushed pointer to text',
      ' ldx #text| bsr sub| rts|sub pshs x ;a| rts ;!|text fcn "AHOY"',
      'PSHS X at @a.*the data at',
    ],
    [
      'a pushed word that points into the ROM',
      ' ldd #$A123| bsr sub| rts|sub pshs d ;a| rts ;!',
      'pushes A,B.*in the ROM',
    ],
    [
      'an early way out',
      ' clrb| bsr sub| rts|sub pshs y ;a| tstb| beq out| puls y|out rts ;!',
      'PSHS Y at @a',
    ],
    [
      'the outer of two pushes',
      ' bsr sub| rts|sub pshs u ;a| pshs x| bsr in| puls x,pc ;!|in rts',
      'PSHS U at @a',
    ],
    ['a push in a loop', ' ldb #3| bsr sub| rts|sub pshs b ;a| decb| bne sub| rts ;!', 'PSHS B at @a'],
    [
      'room that is not given back',
      ' bsr sub| rts|sub leas -4,s ;a| clr ,s| leas 3,s| rts ;!',
      'LEAS -4,S at @a takes 1 byte',
    ],
    ['a store that pushes', ' bsr sub| rts|sub stb ,-s ;a| rts ;!', 'STB ,-S at @a pushes B'],
    [
      'a pull too many',
      ' bsr sub| rts|sub pshs a| puls a,b ;a| rts ;!',
      'PULS A,B at @a pulls .*1 byte too many',
    ],
    [
      'a word too many',
      ' bsr sub| rts|sub pshs x| puls x,y ;a| rts ;!',
      'PULS X,Y at @a pulls .*2 bytes too many',
    ],
    ['too many with PC', ' bsr sub| rts|sub puls a,pc ;!', 'PULS A,PC at .* pulls'],
    [
      'an overwritten return address',
      ' bsr sub| rts|sub ldd #$2345| std ,s| rts ;!',
      'return address .* has been overwritten',
    ],
    ['a push at the top level', ' nop| pshs a ;a| rts ;!', "program's caller: PSHS A at @a"],
    ['a word pushed at the top level', ' ldx #$2000| pshs x ;a| rts ;!', 'PSHS X at @a'],
    ['a pull at the top level', ' puls x ;a| rts ;!', 'PULS X at @a'],
    ['a return after LDS', ' lds #$3000| rts ;!', 'has S been changed'],
    [
      'a push before a jump to the ROM',
      ' bsr sub| rts|sub pshs a ;a| jmp [$A002] ;!',
      "ROM's .*PSHS A at @a",
    ],
    ['RTS for IRQ', `${ON_IRQ}${WAITS}|handler lda $FF02| rts ;!`, 'RTS ends the IRQ handler.*use RTI'],
    [
      'PULS PC for IRQ',
      `${ON_IRQ}${WAITS}|handler pshs x| lda $FF02| puls x,pc ;!`,
      'PULS X,PC ends the IRQ handler.*RTI',
    ],
    ['RTS for IRQ after CWAI', `${ON_IRQ}|idle cwai #$EF| bra idle|handler lda $FF02| rts ;!`, 'use RTI'],
    ['RTS for FIRQ', `${RAISE_FIRQ}| rts|handler tst $FF20| rts ;!`, 'RTS ends the FIRQ handler.*RTI'],
    [
      'a push in a FIRQ handler',
      `${RAISE_FIRQ}| rts|handler pshs a ;a| lda $FF20| rti ;!`,
      'FIRQ: PSHS A at @a',
    ],
    ['RTS for SWI', `${ON_SWI}| swi| rts|handler rts ;!`, 'RTS ends the SWI handler'],
    ['RTS for SWI2', `${handle('$0103')}| swi2| rts|handler rts ;!`, 'RTS ends the SWI2 handler'],
    [
      'a push in a handler',
      `${ON_IRQ}${WAITS}|handler pshs b ;a| lda $FF02| rti ;!`,
      'from the IRQ: PSHS B at @a',
    ],
    ['a pull in a handler', `${ON_SWI}| swi| rts|handler puls a ;a| rti ;!`, 'from the SWI: PULS A at @a'],
    ['RTI for a call', ' bsr sub ;a| rts|sub rti ;!', 'RTI ends a routine that was called at @a.*use RTS'],
    [
      'RTI in what a handler calls',
      `${ON_IRQ}${WAITS}|handler bsr ack ;a| rti|ack lda $FF02| rti ;!`,
      'called at @a.*use RTS',
    ],
    ['RTI at the top level', ' nop| rti ;!', 'RTI ends the program'],
    [
      "a call of the ROM's handler",
      ` ldx $010D| stx old|${ON_IRQ}${WAITS}|handler jsr [old] ;!| rti|old fdb 0`,
      "ROM's RTI",
    ],
  ],
  wildJump: [
    [
      'through a slot with no JMP',
      ' ldx #handler| stx $0107| swi ;!| rts|handler rti',
      'SWI vector leads to \\$0106.*store \\$7E',
    ],
    ['to page zero', ' ldx #$0040| jmp ,x ;!', 'JMP ,X goes to \\$0040, in page zero'],
    ['to unwritten RAM', ' jsr $6000 ;!| rts', '\\$6000, where nothing has been loaded'],
    ['to the screen', ' ldd #$0410| tfr d,pc ;!', 'TFR D,PC .*text screen'],
    [
      'to a cleared buffer',
      ' ldx #$3000|wipe clr ,x+| cmpx #$3100| blo wipe| leax -99,x| exg x,pc ;!',
      'no code',
    ],
    ['to I/O', ' jmp $FF22 ;!', 'I/O page'],
    ['by a long branch', ' lbra $2000 ;!', '\\$2000'],
    ['through the U stack', ' ldu #word| pulu pc ;!|word fdb $1234', 'PULU PC'],
    [
      'beyond a table',
      ' ldx #table| ldb #2| jsr [b,x] ;!|only rts|table fdb only| fdb $9234',
      '\\$9234, in the ROM',
    ],
    ['to the empty cartridge space', ' ldx #$D000| jmp ,x ;!', 'cartridge space'],
    [
      'into an instruction',
      ' ldx #there| jmp 1,x ;!|there ldd #$1212 ;a| rts',
      'middle of the instruction at @a',
    ],
    [
      'through a pointer that was never set',
      ' jsr [hook] ;!| rts|hook fdb 0',
      'JSR \\[hook\\] goes to \\$0000',
    ],
    [
      'to an overlay that is not there',
      ' jsr one ;!| rts| phase $6000|one rts ;a| dephase',
      '@a has yet to be copied',
    ],
    ['through a vector', ' ldx #$2000| stx $010D|idle bra idle ;!', 'IRQ vector at \\$010D leads to \\$2000'],
    ['through a vector to the ROM', ' ldx #$B123| stx $010D|idle bra idle ;!', 'IRQ vector .* in the ROM'],
    [
      'from generated code',
      ' ldd #$6E84| std $6000| ldx #$2000| jsr $6000 ;!| rts',
      'JMP ,X at \\$6000 .*last line to run',
    ],
    ['off the end of generated code', ' ldd #$1212| std $6000| jmp $6000 ;!', 'no code'],
    [
      'as an interrupt comes',
      ' orcc #$10| sync| ldx #$2000| pshs x,cc| lda #0| sta ,s| tfr s,u| pulu cc,pc ;!',
      '\\$2000',
    ],
  ],
  overwrittenCode: [
    [
      'a fill that runs off the end',
      ' ldx #sub| lda #$12|more sta ,x+ ;a| cmpx #$4100| blo more| bsr sub ;!| rts|sub lda #1| rts',
      '@a has overwritten',
    ],
    [
      'a copy that reaches its own loop',
      ' ldx #bytes| ldu #*|more lda ,x+ ;!| sta ,u+| bra more|bytes fcb $CE,$40,3,$A6,$80,$A6',
      'has overwritten itself',
    ],
    [
      'a fill with NOP',
      ' ldx #$3F00| lda #$12|wipe sta ,x+ ;a| cmpx #$7000| blo wipe ;!| rts',
      '@a has overwritten it',
    ],
    [
      'a loop that clears itself',
      ' ldx #*|wipe clr ,x+ ;a| cmpx #$7000| blo wipe ;!| rts',
      '@a has overwritten it',
    ],
    [
      'a buffer cleared too far',
      ' ldx #buffer| ldb #6|wipe clr ,x+ ;a| decb| bne wipe| bsr sub ;!| rts|buffer rmb 4|sub lda #1 ;b| rts',
      'code at @b .* @a has overwritten',
    ],
    [
      'text copied too far',
      ` ldx #text| ldu #buffer| ldb #7|${COPY.replace(',u+', ',u+ ;a')}| bsr sub ;!| rts|text fcc "ABCD HI"|buffer rmb 4|sub ldx #1| fill $12,99| rts`,
      '@a has overwritten',
    ],
    [
      'a word in a byte',
      ' ldd #$1239| std count ;a| bsr sub ;!| rts|count rmb 1|sub nop| rts',
      '@a .*two bytes',
    ],
    [
      'a fill going down',
      ' bra fill|sub ldd #1| rts|buffer rmb 4|fill ldx #buffer+4| ldd #$3908|down sta ,-x ;a| decb| bne down| bsr sub ;!| rts',
      '@a has overwritten',
    ],
    ['a stray pointer', ' ldx #sub| clr ,x ;a| bsr sub ;!| rts|sub ldd #1| rts', '@a has overwritten'],
    [
      'start-up code run again once it is a buffer',
      'start ldx #start| ldd #0| std ,x ;a| std 2,x| bra start ;!',
      '@a has overwritten',
    ],
    [
      "the ROM's clearing of the screen",
      ' jsr $BA77 ;a| jsr sub ;!| rts| org $0500|sub clra| clrb| nop| rts',
      "ROM's routine called at @a",
    ],
  ],
  stackIntoCode: [
    ['runaway recursion', ' bsr deep| rts|deep bsr deep ;!| fill 0,9|other nop| rts', 'stack has grown down'],
    ['a leak in a loop', 'loop pshs a| bsr work ;!| bra loop|work rts', 'stack has grown down'],
    [
      'a push over what is needed later',
      ' lds #top| ldd #0| pshs d| pshs d ;a| lds #$3000| bpl sub ;!| rts|sub ldx #1| rts|top',
      'by a push at @a',
    ],
  ],
  runningIntoData: [
    ['text after a call of the ROM', ' jsr [$A000] ;!| fcn "HELLO"| rts', 'into the data'],
    ['a variable that reads as an instruction', ' lda speed ;!|speed fcb $40|next rts', 'into the data'],
    ['small variables', ' clra ;!|lives fcb 3|level fcb 1|next rts', 'into the data'],
    ['a shape', ' ldx #shape ;!|shape fcb $3C,$7E,$7E,$3C| rts', 'into the data'],
    ['text after a call', ' bsr say| fcn "HELLO"| rts|say rts ;!', 'return to beyond it'],
    [
      'a table jumped to and not through',
      ' jmp table ;!|only rts|table fdb only,only| rts',
      'JMP goes to .* the data',
    ],
    [
      'the end of an overlay',
      ` ldx #from| ldu #one| ldb #1|${COPY}| jmp one|from| phase $6000|one clra ;!| dephase`,
      'off the end|no code',
    ],
  ],
};

describe.each(Object.entries(MISTAKES))('%s', (name, mistakes) => {
  test.each(mistakes)('%s', async (_, lines, text) => {
    const { client, stop } = await runToFault(lines);
    const expected = text.replace(/@(\w)/g, (_, mark) => `main\\.asm:${client.lineOf(`;${mark}`)}\\b`);
    expect(stop).toMatchObject({
      reason: 'exception',
      description: FAULTS[name].title,
      text: expect.stringMatching(expected),
    });
    expect(stop.text).not.toContain('real ROM');
    expect(await client.stoppedLine()).toContain(';!');
  });
});

test('RTS for NMI', async () => {
  const { client } = await runToFault(`${handle('$0109')}| lds #$3000|idle bra idle|handler rts ;!`, {
    stopOnEntry: true,
  });
  for (let step = 0; step < 5; step++) await client.go('next');
  const { session } = client.session.run;
  session.edit(() => session.machine.cpu.nmi());
  expect((await client.untilStopped('continue')).text).toMatch(/RTS ends the NMI handler/);
  expect(await client.stoppedLine()).toBe('handler rts ;!');
});

test.each([' jsr $B051', ' ldx #$B051| jsr ,x', ' ldx #$B051| pshs x| rts', ' jmp $B123', ' jsr $D66C'])(
  '%s is a call of the ROM, which needs a real one',
  async (lines) => {
    expect((await runToFault(lines)).stop).toMatchObject({
      description: 'Cannot go on',
      text: expect.stringContaining('needs a real ROM'),
    });
  },
);

test('a call of code behind the ROM is told that the ROM is in the way', async () => {
  const { stop } = await runToFault('start jsr sub| rts| org $9000|sub rts| end start', {
    machine: 'dragon64',
  });
  expect(stop.text).toMatch(/behind the ROM.*\$FFDF/);
});

test('the call stack is as it was before the return', async () => {
  const { client } = await runToFault('start bsr one| rts|one bsr two| rts|two puls a| rts');
  expect((await client.frames()).map(({ name }) => name)).toEqual(['two', 'one', 'start']);
});

const LATER = ' ldb #40|wait sync| decb| bne wait';

describe.each([
  ['a bad return', `${LATER}| bsr sub| rts|sub pshs a|back rts`, 'back rts'],
  ['a wild jump', `${LATER}| ldx #$2000|back jsr ,x| rts`, 'back jsr ,x'],
  ['a wild jump to the ROM', `${LATER}| ldx #$B123|back jmp ,x`, 'back jmp ,x'],
  ['a wild vector', `${LATER}| ldx #$2000| stx $010D|back bra back`, 'back bra back'],
  ['overwritten code', ` ldx #sub|back clr ,x|${LATER}| bsr sub| rts|sub ldd #1| rts`, 'back clr ,x'],
])('%s', (_, lines, before) => {
  test('is a step back from its cause, and comes again from there or from any earlier time', async () => {
    const { client, stop } = await runToFault(lines);
    const cycles = await client.evaluate('cycles');
    expect(stop.stepBack).toMatch(/^Go back to/);
    expect(await client.go('stepBack')).toBe(before);
    expect(await client.number('pc')).toBe(await client.number('back'));
    for (const earlier of [undefined, 0, 500_000]) {
      if (earlier !== undefined) await client.untilStopped('wyvern/goToCycle', { cycles: earlier });
      expect(await client.untilStopped('continue')).toEqual(stop);
      expect(await client.evaluate('cycles')).toBe(cycles);
    }
  });
});

test.each([
  ['a bad return', ' ldb #$40| bsr sub|sub pshs b| rts| fill $12,$100| leas 1,s| rts'],
  ['a wild jump', ' jmp room|room rmb 8| rts'],
  [
    'overwritten code',
    ' ldx #sub-1| ldd #$1208|more sta ,x+| decb| bne more| bra sub| rmb 1|sub ldd #1| ldd #1| clra| rts',
  ],
])('Continue goes past %s with no more stops', async (_, lines) => {
  const { client, stop } = await runToFault(lines);
  expect(stop.reason).toBe('exception');
  expect((await client.untilStopped('continue')).reason).toBe('returned');
});

test('a fault stops again when it is made again', async () => {
  const { client, stop } = await runToFault('loop jsr room| bra loop|room rmb 2| rts');
  expect(await client.untilStopped('continue')).toEqual(stop);
});

test('on the command line a mistake is a warning at its line, and in a test a failure', () => {
  const body = ' bsr sub| rts|sub pshs a| rts';
  const wipe = ' ldx #sub| clr ,x| bsr sub| rts|sub ldd #1| rts';
  const { wyvern } = folderWith({
    'return.test.asm': program(`test_it${body}`),
    'wipe.test.asm': program(`test_it${wipe}`),
    'return.asm': program(body),
    'wipe.asm': program(wipe),
    'rom.asm': program(' ldx #$B123| jmp ,x'),
  });
  const warnings = (name) => wyvern('run', name, '--dialect', 'lwasm', '--frames', '1').stderr;
  expect(warnings('return.asm')).toMatch(/return\.asm:5:\d+: warning: RTS does not return.*PSHS A/);
  expect(warnings('wipe.asm')).toMatch(/wipe\.asm:3:\d+: warning: the code at wipe\.asm:6/);
  expect(warnings('rom.asm')).toMatch(/rom\.asm:3:\d+: warning: JMP ,X goes to \$B123/);
  expect(warnings('rom.asm')).not.toContain('real ROM');
  const { status, stderr } = wyvern('test', '--dialect', 'lwasm');
  expect(status).toBe(1);
  expect(stderr).toMatch(/return\.test\.asm:5:\d+: error: RTS does not return/);
  expect(stderr).toMatch(/wipe\.test\.asm:3:\d+: error: the code at/);
});
