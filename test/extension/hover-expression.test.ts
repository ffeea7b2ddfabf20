import { expect, test } from 'vitest';
import { hoverExpression } from '../../src/extension/values/hover-expression';

// The mouse is on the character after the bar.
test.each([
  ['sc|ore fdb 0', 'score'],
  ['lo|op@: nop', 'loop@'],
  [' ldx #ta|ble+2 the third', '#table+2'],
  [' sta $FF|22', '$FF22,b'],
  [' std sc|ore + 2 ; x', 'score + 2,w'],
  [' lda |5,x', '5,x,b'],
  [' lda 5,|x', 'x'],
  [' ldd ,|x++', ',x++,w'],
  [' lda ta|ble,x', 'table'],
  [' lda table|,x', 'table,x,b'],
  [' jsr |[CHROUT]', '[CHROUT]'],
  [' bne lo|op@', 'loop@'],
  [" cmpa #|',", "#',"],
  [' pshs a,|b', 'b'],
  [' fdb one,t|wo', 'two'],
  [' sta |x', '>x,b'],
  [' std x|+1', '>x+1,w'],
  [' sta <|x', '<x,b'],
  [' ldd #|x', '#x'],
  [' jsr |s', '#s'],
  [' jmp [|x]', '#x'],
  [' lda |x,x', '#x'],
  [' lda x,|x', 'x'],
  [' lda |a,x', 'a'],
  [' lda |a+1,x', '#a'],
  [' lda |a,pcr', '#a'],
  [' pshs |x', 'x'],
  [' tfr |x,y', 'x'],
  [' fdb one,|x', '#x'],
  [' mymacro |x', 'x'],
  ['|x fcb 0', '#x'],
  [' l|da score', undefined],
  [' lda score th|e score', undefined],
  [' fcc "sc|ore"', undefined],
  ['* lda sc|ore', undefined],
  [' rts ; sc|ore', undefined],
])('%s', (line, expression) => {
  expect(hoverExpression(line.replace('|', ''), line.indexOf('|'))?.expression).toBe(expression);
});
