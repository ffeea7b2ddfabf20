import { expect, test } from 'vitest';
import { assembleText, bytesOf } from './assemble-text';

// The bytes are those that asm6809 2.15 gives, with a space between segments.
test.each([
  ['nothing is direct without SETDP', ' lda 5\n setdp 0\n lda 5\n setdp -1\n lda 5', 'b600059605b60005'],
  [
    'a forward reference takes the shortest form',
    ' setdp 0\n lda n\n lda n,x\n lda 0,x\n leax t,pcr\nt rts\nn equ 1',
    '9601a601a684308c0039',
  ],
  [
    'sizes settle over several passes',
    ' leax t,pcr\n lda t-*,y\n rzb 125\nt rts',
    `308d0081a6a90081${'00'.repeat(125)}39`,
  ],
  ['numbers', " fcb 012,018,0o12,0b11,.5*4,'a',' ,';", '0a120a030261203b'],
  [
    'operators',
    ' fdb 9/2*2,-9/2,-9%4,1+2<<3,1<2==1,!3,0?1:2\n fqb 1<<31,$FFFFFFFF>>4',
    '0009fffcffff0018000000000002800000000fffffff',
  ],
  [
    'strings compare as text, and otherwise count as numbers',
    ' fcb "p"<"q","p"=="p","pq"+1\n ldd #"AB"',
    '010172cc4142',
  ],
  [
    'strings',
    ' fcc "a&&b\\n\\\\",/x"y/\n fcs 1,"ab"\n fcv "Az1"\n fci "Az1"\n fcn "a",1',
    '6126620a5c7822798161e2411a71015a31610100',
  ],
  ['an empty operand is zero', ' fcb 1,,2,', '01000200'],
  ['spaces inside operands', ' ldb [ 1 , x ]\n lda - 1,x\n lda #2 + 3 and a comment', 'e69801a61f8605'],
  ['spaces inside a name', 'top equ 1\ntopmost equ 2\n fcb top most+1,to p\n lda top\tmo st,x', '0301a602'],
  ['spaces inside a name further down', ' bne fin ish\nfin nop\nfinish rts', '26011239'],
  ['spaces inside a name in brackets', 'topmost equ 2\n jmp [top most]\n fcb (top most)*2', '6e9f000204'],
  [
    'a macro argument after a space continues a name',
    'n equ 1\nn7 equ 2\nm macro\n fcb n \\1\n endm\n m 7',
    '02',
  ],
  [
    'a register or a number does not continue a name',
    'n equ 1\nnx equ 2\nn7 equ 3\n fcb n x\n fcb n 7',
    '0101',
  ],
  ['numbered labels', '1 bra 1b\n1 bra 1f\n1 nop\n! bra 0b\n bra <', '20fe20001220fe20fc'],
  [
    'macro arguments are values',
    'm macro\n lda ,\\1\n pshs \\2\n fcb \\3*2\n ldx \\4\n fcc "\\2&3"\n endm\n m x+,a,1+2,[4,y]',
    'a680340206aeb8046133',
  ],
  ['a macro can define a macro', 'outer macro\ninner macro\n fcb \\1\n endm\n endm\n outer\n inner 4', '04'],
  ['a symbol can hold a register', 'r equ y\n lda ,r', 'a6a4'],
  [
    'ELSIF takes the first true branch',
    ' if 0\n elsif 1\n fcb 2\n elsif 1\n fcb 3\n else\n fcb 4\n endif',
    '02',
  ],
  ['a condition can look forward', ' if n\n nop\n endif\n rts\nn equ 1', '1239'],
  ['what a guard defined stays defined', ' if !seen\nseen equ 1\nm macro\n nop\n endm\n endif\n m', '12'],
  ['a section starts where the one before it ends', ' nop\n data\n fdb *\n section "CODE"\n rts', '12394002'],
  [
    'PHASE nests',
    ' phase $100\n fdb *\n phase $200\n fdb *\n dephase\n fdb *\n dephase\n fdb *',
    '0100020001044006',
  ],
  [
    'PUT moves the bytes and not the labels',
    ' put $5000\n fdb *\n org $4800\n nop\n align 4\n rts',
    '12 39 4000',
  ],
])('%s', (_, source, bytes) => {
  expect(bytesOf(assembleText(` org $4000\n${source}`, { dialect: 'asm6809' }))).toBe(bytes);
});

test('words after a name are a comment where together they name nothing', () => {
  const source = 'n equ 1\n fcb n is one, not two\n fcb n as in \\1\n fcb n or (so';
  expect(bytesOf(assembleText(source, { dialect: 'asm6809' }))).toBe('010101');
});
