import { describe, expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const PROGRAM = `
COUNT   equ $3000
TOTAL   equ $3002
LIMIT   equ $3004
        org $4000
start   ldx #table
        ldd #$FE02
        sta COUNT
        std TOTAL
        cmpx #LIMIT
loop@   inc lives
        bra next@
next@   bra second

second  nop
loop@   ldb 1,x
done    std score
        rts
        org $5000
score   rmb 2
lives   fcb 254
table   fdb 1,2,-3
        fdb 4
name    fcn "HI"
buffer  rmb 300`;

const at = (text = 'done') => new TestClient(PROGRAM).runTo(text);
const run = async (client, expression, context = 'repl', more = {}) =>
  (await client.request('evaluate', { expression, context, ...more })).result;

test('&& and || leave out the operand that cannot matter, as in C', async () => {
  const client = await at();
  expect(await client.number('b != 1 && 10 / (b - 1) > 1')).toBe(0);
  expect(await client.number('b == 1 || 10 / (b - 1) > 1')).toBe(1);
  expect(await client.number('b && 7')).toBe(1);
  expect(await client.number('0 || 0')).toBe(0);
  await expect(client.evaluate('b == 1 && 10 / (b - 1)')).rejects.toThrow('Division by zero');
});

test('formats and operands', async () => {
  const client = await at();
  const expected = {
    'table,w': '$0001 1',
    'table+4,sw': '-3',
    'table,b4': '$00 $01 $00 $02',
    'table,3,signed': '1 2 -3',
    'lives,bin': '%11111111',
    'lives,sb': '-1',
    'a,signed': '-2',
    'a,dec': '254',
    'name,str': '"HI"',
    'name,str3': '"HI\\x00"',
    'name,vdg2': '"HI"',
    'word(table)': '$0001 1',
    '#table+2': '$5005 holds $0002 $FFFD $0004',
    '#5': '$05 5',
    '2,x': '$5005 holds $0002 (2)',
    'a,x': expect.stringMatching(/^\$5001 holds/),
    ',-x': '$5002 holds $FF (255, -1)',
    '3,x,b': '$02 2',
    '[2,x]': expect.stringMatching(/^\$0002 holds/),
    'lives,pcr': '$5002 holds $FF (255, -1)',
    TOTAL: '$3002 holds $FE02 (65026, -510)',
    LIMIT: '$3004 12292',
  };
  for (const [expression, result] of Object.entries(expected))
    expect([expression, await client.evaluate(expression)]).toEqual([expression, result]);
  expect(await run(client, 'a', 'watch', { format: { hex: true } })).toBe('$FE');
  expect(await run(client, 'a', 'watch', { format: { hex: false } })).toBe('254');
  expect(await run(client, 'table,w', 'hover')).toBe('$5003 holds $0001 (1)');
  expect(await run(client, '$FF22,b', 'hover')).toMatch(/^\$FF22 holds .*PIA1 PB data is \$00 text/);
  await expect(client.evaluate('table,q')).rejects.toThrow('"q" is not a format');
});

test('an array opens in pages', async () => {
  const client = await at();
  const { variablesReference, indexedVariables } = await client.request('evaluate', {
    expression: 'buffer',
    context: 'watch',
  });
  const page = async (args) => (await client.request('variables', { variablesReference, ...args })).variables;
  expect(indexedVariables).toBe(300);
  await client.request('setVariable', { variablesReference, name: '[201]', value: '7' });
  expect(await page({ filter: 'indexed', start: 200, count: 2 })).toMatchObject([
    { name: '[200]' },
    { name: '[201]', value: '$07 7', memoryReference: '0x50D7' },
  ]);
  expect(await page({ filter: 'named' })).toEqual([]);
});

test("a local label is that of the frame's line, the hovered line, or a condition's line", async () => {
  const client = await at('inc lives');
  const pc = await client.number('pc');
  expect(await client.number('loop@')).toBe(pc);
  const hovered = await run(client, 'loop@ == second+1', 'hover', {
    source: { path: MAIN },
    line: client.lineOf('ldb 1,x'),
  });
  expect(hovered).toBe('$01 1');
  await client.setLineBreakpoints([{ at: 'bra next@', condition: `loop@ == ${pc}` }, { at: 'second  nop' }]);
  expect(await client.go('continue')).toBe('bra next@');
  expect(await client.go('continue')).toBe('second nop');
  expect(await client.number('loop@ - second')).toBe(1);
});

describe('assignment', () => {
  test('sets registers, and memory by the size of what is named', async () => {
    const client = await at();
    expect(await run(client, 'a = 5')).toBe('$05 5');
    expect(await run(client, 'score = 3')).toBe('$5000 holds $0003 (3)');
    expect(await run(client, 'word(score) = 1000')).toBe('$03E8 1000');
    expect(await run(client, "lives = '=")).toBe("$5002 holds $3D (61, '=')");
    expect(await run(client, 'table = 9, -1')).toBe('$5003 holds $0009 $FFFF $FFFD $0004');
    expect(await run(client, 'byte(x) = 1')).toBe('$01 1');
    expect(await run(client, 'name,str = "OK"')).toBe('"OK"');
    expect(await run(client, 'a == 5')).toBe('$01 1');
    expect(await run(client, 'a >= 6')).toBe('$00 0');
    const set = async (expression, value) =>
      (await client.request('setExpression', { expression, value })).value;
    expect(await set('score', '$5000 holds $0010 (1000)')).toBe('$5000 holds $0010 (16)');
    expect(await set('x', '$1234 20483')).toBe('$1234 4660');
  });

  test('that will not do changes nothing', async () => {
    const client = await at();
    await expect(run(client, 'lives = 256')).rejects.toThrow('does not fit');
    await expect(run(client, 'name = 1,2,3,4')).rejects.toThrow('room for 3');
    await expect(run(client, 'start = 1')).rejects.toThrow('byte(start)');
    await expect(run(client, 'byte(x)+byte(y) = 1')).rejects.toThrow('not a register');
    await expect(run(client, 'word($7FFF) = 1')).rejects.toThrow('no RAM at $8000');
    await expect(run(client, 'lives = 1', 'hover')).rejects.toThrow('Expected an operator');
    expect(await client.variables('Program')).toMatchObject({
      lives: '$FF 255, -1',
      name: '$48 $49 $00 "HI\\x00"',
    });
  });
});

test("the program's variables can be set and watched", async () => {
  const client = await at('cmpx');
  expect(Object.keys(await client.variables('Program'))).toEqual([
    'COUNT',
    'TOTAL',
    'score',
    'lives',
    'table',
    'name',
    'buffer',
  ]);
  expect(await client.setVariable(['Program'], 'score', '-2')).toMatchObject({
    value: '$FFFE 65534, -2',
    memoryReference: '0x5000',
  });
  await client.watchData({ variablesReference: await client.reference('Program'), name: 'score' });
  expect(await client.go('continue')).toBe('rts');
});

test('a direct operand is no variable where DP moves', async () => {
  const source = (line) => `flag equ $10\n org $4000\n ${line}\n clr <flag\nlast fcb 1`;
  const names = async (line) =>
    Object.keys(await (await new TestClient(source(line)).runTo()).variables('Program'));
  expect(await names('nop')).toEqual(['flag', 'last']);
  expect(await names('tfr a,dp')).toEqual(['last']);
});

test('cycles since the last stop, forwards and backwards', async () => {
  const client = await at('ldd #');
  await client.go('next');
  expect(await client.variables('Timing')).toMatchObject({ Since: '$03 3 cycles', Total: '$06 6 cycles' });
  await client.go('stepBack');
  expect(await client.request('wyvern/timing')).toMatchObject({ sinceLastStop: -3, cycles: 3 });
});

test('completions', async () => {
  const client = await at();
  const complete = async (text) =>
    (await client.request('completions', { text, column: text.length + 1 })).targets;
  expect(await complete('1 + sco')).toMatchObject([{ label: 'score', start: 5, length: 3 }]);
  expect((await complete('beam.')).map(({ label }) => label)).toEqual(['beam.line', 'beam.cycle']);
  expect((await complete('score,si')).map(({ label }) => label)).toEqual(['signed']);
});

test('inline values are given once, on the nearest line that uses them', async () => {
  const client = await at('ldb 1,x');
  const { values } = await client.request('wyvern/inlineValues', { frameId: 1 });
  const on = (text) => values.find(({ line }) => line === client.lineOf(text))?.text;
  expect(on('ldb 1,x')).toBe('B = $02, X = $5003, 1,x → $01');
  expect(on('inc lives')).toBe('lives = $FF');
  expect(on('cmpx')).toBeUndefined();
});

test.each([
  ['lda SCREEN', 'SCREEN = $60'],
  ['lda word+1', 'word = $0102'],
  ['lda <word', 'word = $0102'],
  ['lda word,pcr', 'word = $0102'],
  ['lda word,x', 'word = $0102'],
  ['jsr [word]', 'word = $0102'],
  ['leax [word,pcr]', 'word = $0102'],
  ['ldx #SCREEN', undefined],
  ['ldx #word', undefined],
  ['leax word,pcr', undefined],
  ['leax word,x', undefined],
  ['jmp word', undefined],
  ['sta SCREEN+5', undefined],
  ['lda word+2', undefined],
  ['lda <word+2', undefined],
  ['lda SCREEN,x', undefined],
])('inline, %s shows a variable only if it reads or writes it', async (instruction, shown) => {
  const source = `SCREEN equ $400\n org $4000\nstart ${instruction}\nword fdb $102\n sta SCREEN\n end start`;
  const client = await new TestClient(source).runTo();
  const { values } = await client.request('wyvern/inlineValues', { frameId: 1 });
  expect(/(?:SCREEN|word) = \$\w+/.exec(values[0]?.text ?? '')?.[0]).toBe(shown);
});

test('the memory view is given a whole space, as it is and as it was', async () => {
  const client = await at('inc lives');
  await client.go('next');
  const body = await client.request('wyvern/memory', { space: '', expression: '-1,x', withLabels: true });
  expect([body.previous, body.data].map((data) => atob(data).charCodeAt(0x5002))).toEqual([254, 255]);
  expect(body.target).toEqual({ address: 0x5002 });
  expect(body.labels).toContainEqual({ name: 'COUNT', address: 0x3000 });
  expect((await client.request('wyvern/memory', { space: '', expression: 'oops' })).target.problem).toContain(
    '"oops"',
  );
});

test('an edit brings memory events only to a client that takes them', async () => {
  const client = await at();
  const edit = async () => {
    await client.request('readMemory', { memoryReference: '0x5000', offset: 2, count: 4 });
    await Promise.all([client.waitForEvent('invalidated'), run(client, 'lives = 1')]);
    return client.bodies('memory');
  };
  expect(await edit()).toEqual([]);
  await client.request('initialize', {
    adapterID: 'wyvern',
    supportsMemoryEvent: true,
    supportsInvalidatedEvent: true,
  });
  expect(await edit()).toContainEqual({ memoryReference: '0x5000', offset: 2, count: 4 });
});

test('types go only to a client that takes them', async () => {
  const client = await at();
  const type = async () => (await client.request('evaluate', { expression: 'table' })).type;
  expect(await type()).toBeUndefined();
  await client.request('initialize', { adapterID: 'wyvern', supportsVariableType: true });
  expect(await type()).toBe('word[4]');
});
