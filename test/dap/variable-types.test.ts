import { describe, expect, test } from 'vitest';
import { assembleText } from '../assembler/assemble-text';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const STRUCTS = `
COUNT   equ 3
point   struct
px      rmb 2
py      rmb 2
        endstruct
foe     struct
kind    rmb 1
pos     point
        rmb 1
bag     rmb COUNT
trail   rmb sizeof{point}*2
        endstruct
FOE     equ sizeof{foe}
        org $4000
start   ldx #foes+FOE
        ldd #$0102
        std hero.py
        std foe.pos.px,x
        std hero.px
        std foe.pos.py,x
done    nop
        rts
        org $5000
hero    point
boss    foe
foes    rmb FOE*COUNT
length  fcb 2
table   fdb 1,2,3,4
last    rmd COUNT
        end start`;

const set = async (client, expression) => (await client.request('evaluate', { expression })).result;
const list = async (client, ...path) =>
  (await client.request('variables', { variablesReference: await client.reference(...path) })).variables;

async function expectShown(client, expected) {
  const shown = {};
  for (const expression of Object.keys(expected)) shown[expression] = await client.evaluate(expression);
  expect(shown).toEqual(expected);
}

async function typesOf(client) {
  await client.request('initialize', { adapterID: 'wyvern', supportsVariableType: true });
  return Object.fromEntries((await list(client, 'Program')).map(({ name, type }) => [name, type]));
}

/** The binary and its listing, with no source. */
function listed(source, change = (listing) => listing) {
  const { image, listing } = assembleText(source, { dialect: 'lwasm', list: true });
  const word = (value) => [value >> 8, value & 0xff];
  const blocks = image.segments.flatMap(({ address, bytes }) => [
    0,
    ...word(bytes.length),
    ...word(address),
    ...bytes,
  ]);
  const files = {
    '/w/a.bin': Uint8Array.from([...blocks, 0xff, 0, 0, 0x40, 0]),
    '/w/a.lst': change(listing),
  };
  return new TestClient(files).runTo(undefined, { program: '/w/a.bin' });
}

/** lwasm has a field's offset in the column of addresses, with a letter after it. */
const asLwasmLists = (listing) =>
  listing.replace(/^ {5}(\w{4})(?=.*(?:rmb|point|endstruct))(?!.*equ)/gm, '$1s    ');

describe.each([
  ['a source', () => new TestClient(STRUCTS).runTo()],
  ['a listing', () => listed(STRUCTS)],
  ["a listing in lwasm's form", () => listed(STRUCTS, asLwasmLists)],
])('from %s', (_, open) => {
  test('each variable has its declared type', async () => {
    expect(await typesOf(await open())).toEqual({
      hero: 'point',
      boss: 'foe',
      foes: 'foe[3]',
      length: 'byte',
      table: 'word[4]',
      last: 'word[3]',
    });
  });

  test('a field is set by its own size', async () => {
    const client = await open();
    expect(await set(client, 'hero.px = 5')).toBe('$5000 holds $0005 (5)');
    await set(client, 'boss.kind = 7');
    await set(client, 'boss.bag = 1, 2, 3');
    await set(client, 'foes[2].trail[1].py = $1234');
    await client.setVariable(['Program', 'boss', 'pos'], 'py', '-1');
    await expectShown(client, {
      hero: '$5000 holds {px: $0005, py: $0000}',
      'hero,dec': '$5000 holds {px: 5, py: 0}',
      boss: '$5004 holds {kind: $07, pos: {px: $0000, py: $FFFF}, bag: $01 $02 $03, trail: {px: $0000, py: $0000} …}',
      'boss.pos.py': '$5007 holds $FFFF (65535, -1)',
      'word(foes+3*sizeof{foe}-2)': '$1234 4660',
    });
  });
});

test('structs and arrays of them open, and each part can be evaluated by its name', async () => {
  const client = await new TestClient(STRUCTS).runTo('done');
  expect(await client.variables('Program', 'hero')).toEqual({ px: '$0102 258', py: '$0102 258' });
  expect(Object.keys(await client.variables('Program', 'foes', '[1]'))).toEqual([
    'kind',
    'pos',
    'bag',
    'trail',
  ]);
  expect(await list(client, 'Program', 'foes', '[1]', 'pos')).toMatchObject([
    { name: 'px', evaluateName: 'foes[1].pos.px,w', memoryReference: '0x5027' },
    { name: 'py', value: '$0102 258' },
  ]);
  const check = async (variablesReference) => {
    for (const part of (await client.request('variables', { variablesReference })).variables) {
      const shown = await client.request('evaluate', { expression: part.evaluateName, context: 'watch' });
      expect(shown.result.replace(' holds', '')).toBe(part.value);
      expect(shown.memoryReference).toBe(part.memoryReference);
      if (part.variablesReference) await check(part.variablesReference);
    }
  };
  await check(await client.reference('Program'));
  for (const context of ['watch', 'hover'])
    await check((await client.request('evaluate', { expression: 'x,foe,2', context })).variablesReference);
});

test('items, fields, views and counts in expressions', async () => {
  await expectShown(await new TestClient(STRUCTS).runTo('done'), {
    'foes[1].pos': '$5027 holds {px: $0102, py: $0102}',
    'foes[b-1].pos.px == x+1': '$01 1',
    'word(foes[a].pos.py)': '$0102 258',
    'foes.kind': '$5015 holds $00 (0)',
    'table[byte(length)]': '$504D holds $0003 (3)',
    'x+1,point': '$5027 holds {px: $0102, py: $0102}',
    '1,x,point,dec': '$5027 holds {px: 258, py: 258}',
    'table,point,2': '$5049 holds {px: $0001, py: $0002} {px: $0003, py: $0004}',
    'foe.pos.py,x': '$5029 holds $0102 (258)',
    'foe.pos,x': '$5027 holds {px: $0102, py: $0102}',
    ',x': '$5026 holds $00 (0)',
    '1,x': '$5027 holds $0102 (258)',
    '#hero+2': '$5002 holds $0102 (258)',
    'table,COUNT': '$0001 $0002 $0003',
    'table,b,COUNT': '$00 $01 $00',
    'table,bCOUNT': '$00 $01 $00',
    'table,w(COUNT-1),dec': '1 2',
    'table,COUNT+1': '$0001 $0002 $0003 $0004',
    'table,length': '$0001 $0002',
  });
});

test.each([
  ['foes[3]', 'foes has items 0 to 2, and no item 3'],
  ['foes[0].hp', 'foes[0] has no field hp; it has kind, pos, bag, trail'],
  ['hero.pz', 'hero has no field pz'],
  ['table[0].px', 'table[0] is not a struct'],
  ['start[1]', 'start is not an array'],
  ['foes[1', 'Expected "]"'],
  ['table,COUNT-3', 'a count is from 1 to 65536, not 0'],
  ['x,pont', '"pont" is not a format'],
  ['boss.kind = 256', 'does not fit'],
  ['hero = 1, 2, 3', 'hero has room for 2, not 3'],
  ['boss = 256, 2', 'boss.kind holds 0 to $FF'],
  ['hero = {px: 1}', 'open hero and set a field'],
])('%s is refused', async (expression, message) => {
  await expect(set(await new TestClient(STRUCTS).runTo(), expression)).rejects.toThrow(message);
});

test('a whole struct is set field by field', async () => {
  const client = await new TestClient(STRUCTS).runTo();
  await set(client, 'boss = 1, 2, 3, 4');
  expect(await client.evaluate('boss,b7')).toBe('$01 $00 $02 $00 $03 $00 $04');
});

test.each([
  ['hero.px', 'std foe.pos.py,x'],
  ['hero', 'std foe.pos.px,x'],
  ['foes[1].pos.py', 'done nop'],
  ['foes[1]', 'std hero.px'],
  [['foes', '[1]', 'pos', 'py'], 'done nop'],
])('a data breakpoint on %s covers just that', async (what, line) => {
  const client = await new TestClient(STRUCTS).runTo();
  await client.watchData(
    Array.isArray(what)
      ? { variablesReference: await client.reference('Program', ...what.slice(0, -1)), name: what.at(-1) }
      : what,
  );
  expect(await client.go('continue')).toBe(line);
});

test.each([
  ['rmb sizeof{point}', 'point'],
  ['rmb sizeof{point}*N', 'point[4]'],
  ['rmb (N+1)*sizeof{point}', 'point[5]'],
  ['rmb sizeof{point}<<1', 'point[2]'],
  ['rmb sizeof{one}*2', 'point[2]'],
  ['rmb LATER', 'point[4]'],
  ['zmb N*sizeof{point}', 'point[4]'],
  ['fill $FF,sizeof{point}*2', 'point[2]'],
  ['point\n rmb sizeof{point}*2', 'point[3]'],
  ['\nfirst point\nsecond point\nmore\nthird point', 'point[2]'],
  ['rmb sizeof{point}\nother point', 'point'],
  ['rmb sizeof{point}+4', 'byte[8]'],
  ['rmb sizeof{point}/2*3', 'byte[6]'],
  ['rmd sizeof{point}', 'word[4]'],
])('v %j is %s', async (declaration, type) => {
  const source = `point struct\npx rmb 2\npy rmb 2\n endstruct\n org $4000\n rts\none point\nv ${declaration}\nN equ 4\nLATER equ N*sizeof{point}`;
  expect((await typesOf(await new TestClient(source).runTo())).v).toBe(type);
});

describe.each([
  ['ORG', 'lwasm', (lines) => ` org $6000\n${lines}`],
  ['PHASE', 'lwasm', (lines) => ` phase $6000\n${lines}\n dephase`],
  ['sections', 'asm6809', (lines, name) => ` section "${name}"\n org $6000\n${lines}`],
])('workspaces that share memory by %s', (_, dialect, block) => {
  const source = ` org $4000\nstart stb right\n sta left\n nop\n rts\n${block('total rmb 2\nrow rmb 5\nend1', 'one')}\n${block('left rmb 1\nright rmb 1\nsum rmb 2', 'two')}\n end start`;

  test('keep their own types', async () => {
    const client = await new TestClient(source).runTo(undefined, { dialect });
    await set(client, 'total = $1234');
    await set(client, 'left = 5');
    expect(await client.evaluate('total')).toBe('$6000 holds $0534 (1332)');
    expect(await client.evaluate('>sum')).toBe('$6002 holds $0000 (0)');
    await client.watchData('left');
    expect(await client.go('continue')).toBe('nop');
    expect(await typesOf(client)).toEqual({
      total: 'word',
      row: 'byte[5]',
      left: 'byte',
      right: 'byte',
      sum: 'word',
    });
  });
});

describe('a variable named like a register', () => {
  const SOURCE = `
        org $4000
start   lda #$40
        tfr a,dp
        ldx #a
        ldy #1
        lda #9
        sta x
        ldb x,x
done    nop
        rts
        org $4080
x       fcb 0,7
a       fdb x
Y       fcb 3
        end start`;
  const open = (text = 'done') => new TestClient(SOURCE).runTo(text);

  test('is meant in an operand, and the register elsewhere', async () => {
    await expectShown(await open(), {
      x: '$4082 16514',
      ',x': '$4082 holds $4080 (16512)',
      'a,x,b': '$00 0',
      '>x': '$4080 holds $09 (9)',
      '<x': '$4080 holds $09 (9)',
      '>x+1': '$4081 holds $07 (7)',
      '#x': '$4080 holds $09 $07',
      '[a]': '$4080 holds $09 (9)',
      'x,y': '$4081 holds $07 (7)',
      'a,pcr': '$4082 holds $4080 (16512)',
      'x[1]': '$4081 holds $07 (7)',
      'byte(>x) == a && word(#a) == #x && byte(<x) == 9': '$01 1',
      '#dp': "$40 64, '@'",
    });
  });

  test('is shown, set and watched in the Variables pane', async () => {
    const client = await open('lda #9');
    await client.setVariable(['Program'], 'a', '$1234');
    await set(client, '>y = 4');
    expect(await client.number('a')).toBe(0x40);
    const variables = await list(client, 'Program');
    expect(variables.map(({ value }) => value)).toEqual(['$00 $07', '$1234 4660', '$04 4']);
    for (const { evaluateName, value } of variables) expect(await client.evaluate(evaluateName)).toBe(value);
    for (const what of ['x', '>x', { variablesReference: await client.reference('Program'), name: 'x' }]) {
      await client.watchData(what);
      expect(await client.go('continue')).toBe('ldb x,x');
      await client.watchData('a');
      await client.go('stepBack');
    }
  });

  test('is told from the register in a hover and inline', async () => {
    const client = await open();
    const hover = async (text, column) => {
      const where = { source: { path: MAIN }, line: client.lineOf(text), column };
      return (await client.request('evaluate', { expression: 'x', context: 'hover', ...where })).result;
    };
    expect(await hover('sta x')).toBe('$4080 holds $09 $07');
    expect(await hover('ldb x,x', 13)).toBe('$4080 holds $09 $07');
    expect(await hover('ldb x,x', 15)).toBe('$4082 16514');
    const { values } = await client.request('wyvern/inlineValues', { frameId: 1 });
    expect(values.find(({ line }) => line === client.lineOf('ldb x,x')).text).toContain(
      'X = $4082, x = $09 $07',
    );
  });
});
