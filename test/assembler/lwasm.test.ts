import { expect, test } from 'vitest';
import { assembleText, bytesOf } from './assemble-text';

// The bytes are those that lwasm 4.25 gives, with a space between segments.
test.each([
  [
    'page zero is direct until SETDP says otherwise',
    ' lda $33\n setdp $40\n lda $33\n lda $4033',
    '9633b600339633',
  ],
  [
    'a forward reference takes the long form',
    ' lda n\n lda n,x\n leax t,pcr\nt rts\nn equ 1',
    'b60001a6890001308d000039',
  ],
  ['a label is not known on its own line', 't leax t,pcr\n leax t,pcr', '308dfffc308cf9'],
  [
    'a constant is known once all that it rests on is',
    'p equ q+1\n lda p\nq equ 4\n lda p\n lda p,x',
    'b600059605a605',
  ],
  [
    'a count from further down hides distances across it',
    ' org 0\np rmb n\nt nop\nu lda t\n lda t,x\n lda u-t,x\n lda u-p,x\n leax t,pcr\n leax p,pcr\nn equ 3',
    '129603a6890003a601a6890004308cf0308dffe9',
  ],
  [
    'only a bare 0 keeps its offset',
    'z equ 0\n lda 0,x\n lda 00,x\n lda z,x\n lda [0,x]\n lda 0,pc',
    'a600a684a684a69800a68c00',
  ],
  [
    'offsets at the edges of each size',
    ' lda 15,y\n lda 16,y\n lda -16,y\n lda -17,y\n lda 127,y\n lda 128,y\n lda -129,y\n lda $FFFF,y',
    'a62fa6a810a630a6a8efa6a87fa6a90080a6a9ff7fa6a9ffff',
  ],
  ['a star marks the direct page', ' lda *32\n jmp *\n leax *+5,pcr', '96207e4002308c02'],
  ['numbers', " fcb 012,0ah,$-1,&-3,17o,11b,0b11,@12,'a',' ,';\n fdb \"xy", '0c0afffd0f03030a61203b7879'],
  [
    'operators',
    ' fdb 9/2*2,-9%4,9\\2,1::2,1<>2,-8>>1,1+2<<3,6|1^3,4|2&3,1&&2',
    '0008ffff000401020001fffc0011000400060001',
  ],
  ['a complement in an 8-bit immediate keeps 8 bits', ' lda #~$80\n ldd #~$80', '867fccff7f'],
  ['a space ends the operand', ' ldb #3 + 4\n rts to the caller', 'c60339'],
  ['flags by name', ' orcc if\n andcc c,v\n pshs #3\n pshu s,d', '1a501cfc34033646'],
  ['a forward reference to a variable reads its last value', ' fcb v\nv set 1\n fcb v\nv set v+1', '0201'],
  ['local labels end at a blank line', 't@ nop\n bra t@\n\n bra t@\nt@ rts', '1220fd200039'],
  ["a branch point is not its own line's target", '! nop\n! bne <\n! bne >\n! nop', '1226fd260012'],
  ['line numbers, colons and equals signs', '10 t nop\n20  bra t\n  k: fcb j\nj=7', '1220fd07'],
  [
    'macro arguments are text',
    'm macro\n fcc "\\0 \\* \\# \\L1 {2}\\3"\nt@ bra t@\n endm\n m ab,c\\,d\n M',
    '6d2061622c632c642032203220632c6420fe6d20203020302020fe',
  ],
  ['each ELSE turns the condition over', ' if 1\n fcb 1\n else\n fcb 2\n else\n fcb 3\n endc', '0103'],
  [
    'conditions nest in a branch left out',
    ' ifne 0\n ifeq 0\n fcb 1\n else\n fcb 2\n endc\n else\n fcb 3\n endc',
    '03',
  ],
  ['IFDEF sees only what is above', ' ifdef t\n fcb 1\n endc\nt nop\n ifdef u|t\n fcb 2\n endc', '1202'],
  [
    'string conditions',
    ' ifstr ieq,ab,AB\n fcb 1\n endc\n ifstr peq,2,abc,abd\n fcb 2\n endc\n ifstr seq,1,abc,abd\n fcb 3\n endc',
    '0102',
  ],
  [
    'nested structs',
    'p struct\npx rmb 2\npy rmd 1\n ends\nl struct\nfrom p\nto p\n ends\ni l\n fdb i.to.py,l.to.py,sizeof{l},sizeof{i.from}',
    '4006000600080004',
  ],
  ['PHASE', ' phase $200\nt fdb *,.,t\n dephase\n fdb *', '0200400002004006'],
  ['REORG', ' nop\n nop\n org $5000\n nop\n reorg\n fdb *', '1212 12 4001'],
  [
    'data',
    ' fcs /ab/\n fcn "c"\n fdbs $1234\n fill 9,2\n zmd 1\n align 4\n fqb -2',
    '61e263003412090900000000fffffffe',
  ],
  ['pragma cescapes', ' pragma cescapes\n fcc "\\\\\\101\\xFF\\r"', '5c41ff0d'],
  ['pragma newsource', ' pragma newsource\n lda 1 + 2 , x ; three\n ldd [4 , y]', 'a603ecb804'],
  ['pragma symbolnocase', ' pragma symbolnocase\n jmp Top\ntop jmp TOP', '7e40037e4003'],
  ['pragma m80ext', ' pragma m80ext\n ldd #\'AB\n fcc "é",1', 'cc4142c3a901'],
  [
    'pragma asm09',
    ' pragma asm09\nm macro\n ifc \\1,a\n fcb 1\n exitm\n endc\n fcb 2\n endm\n m a\n m b',
    '0102',
  ],
  ['pragma condundefzero', ' pragma condundefzero\n ifeq n\n fcb 1\n endc\nn equ 1', '01'],
  [
    'pragma noforwardrefmax',
    ' pragma noforwardrefmax,autobranchlength\n lda n\n lda n,x\n lbra t\nt rts\nn equ 3',
    '9603a603200039',
  ],
  [
    'pragma 6809conv and 6800compat',
    ' pragma 6809,6809conv,6800compat\n negd\n tstd\n tba\n dey',
    '435383ffffed7e1f984d313f',
  ],
  [
    'saved pragmas',
    ' *pragmapush cescapes\n pragma cescapes\n fcc "\\n"\n *pragmapop cescapes\n fcc "\\n"',
    '0a5c6e',
  ],
])('%s', (_, source, bytes) => {
  expect(bytesOf(assembleText(` org $4000\n${source}`, { dialect: 'lwasm' }))).toBe(bytes);
});
