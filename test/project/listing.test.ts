import { describe, expect, test } from 'vitest';
import { build } from '../../src/project/build';
import { inputsOf } from '../../src/project/inputs';
import { memoryFiles } from '../support/memory-files';
import { TestClient } from '../support/test-client';

const MAIN = '/w/src/a-rather-long-name.asm';
const PART = '/w/src/part.inc';
const sources = {
  [MAIN]:
    'screen\tequ $400\nput2\tmacro\n\tlda #\\1\n\tsta ,x+\n\tendm\n\torg $4000\nstart\tldx #screen\n\tput2 65\n' +
    '\tjsr sub\n\trts\nmsg\tfcc "0123456789"\n\tinclude "part.inc"\nbuf\trmb 2*2\nlast\n\tend start\n',
  [PART]: 'sub\tldb #2\n\trts\n',
};
const CODE = '8E0400 8641 A780 BD4015 39 30313233343536373839 C602 39'.replaceAll(' ', '');
const binary = Buffer.from(`0000184000${CODE}FF00004000`, 'hex');

const listings = {
  lwasm: String.raw`     0400             (her-long-name.asm):00001         screen  equ $400
0000                  (her-long-name.asm):00002         put2    macro
                      (her-long-name.asm):00003                 lda #\1
                      (her-long-name.asm):00004                 sta ,x+
                      (her-long-name.asm):00005                 endm
                      (her-long-name.asm):00006                 org $4000
4000 8E0400           (her-long-name.asm):00007 [3]     start   ldx #screen
                      (her-long-name.asm):00008                 put2 65
4003 8641             (             put2):00001                 lda #65
4005 A780             (             put2):00002                 sta ,x+
4007 BD4015           (her-long-name.asm):00009                 jsr sub
400A 39               (her-long-name.asm):00010                 rts
400B 3031323334353637 (her-long-name.asm):00011         msg     fcc "0123456789"
     3839
                      (her-long-name.asm):00012                 include "part.inc"
4015 C602             (         part.inc):00001         sub     ldb #2
4017 39               (         part.inc):00002                 rts
4018                  (her-long-name.asm):00013         buf     rmb 2*2
401C                  (her-long-name.asm):00014         last
                      (her-long-name.asm):00015                 end start

Symbol Table:
[ G] buf                              4018
`,
  asm6809: String.raw`0400                  screen  equ $400
                      put2    macro
                              lda #\1
                              sta ,x+
                              endm
4000                          org $4000
4000 8E0400           start   ldx #screen
4003                          put2 65
4003 8641                     lda #\1
4005 A780                     sta ,x+
4007 BD4015                   jsr sub
400A 39                       rts
400B 3031323334353637 msg     fcc "0123456789"
     3839
4015                          include "part.inc"
4015 C602             sub     ldb #2
4017 39                       rts
4018                  buf     rmb 2*2
401C                  last
401C                          end start
`,
};

const [PROGRAM, LISTING] = ['/w/build/game.bin', '/w/build/game.lst'];

describe.each(Object.entries(listings))("%s's listing", (dialect, listing) => {
  const alone = { [PROGRAM]: binary, [LISTING]: listing };
  const built = (files, settings = {}) => build({ program: PROGRAM, ...settings }, '/w', memoryFiles(files));

  test('it is among the inputs, though it was only found', () => {
    expect(Object.values(inputsOf(built({ ...alone, ...sources }))).flat()).toContain(LISTING);
  });

  test('breakpoints work in the sources, in a macro and in an include', async () => {
    const client = await new TestClient({ ...alone, ...sources }).open({ program: PROGRAM });
    await client.breakAt(['sta ,x+'], MAIN);
    await client.breakAt(['rts'], PART);
    expect(await client.go('configurationDone')).toBe('sta ,x+');
    await client.go('continue');
    expect(await client.frames()).toMatchObject([
      { source: { path: PART }, line: 2 },
      { source: { path: MAIN }, line: 9 },
    ]);
    expect(await client.number('byte(screen)')).toBe(65);
  });

  test('with no sources, they work in the listing', async () => {
    const client = await new TestClient(alone).open({ program: PROGRAM });
    await client.breakAt(['ldb #2'], LISTING);
    expect(await client.go('configurationDone')).toMatch(/^4015 C602/);
  });

  test('gives data, reserved space and symbols', () => {
    const { assembly, diagnostics } = built({ ...alone, ...sources });
    expect([assembly.dialect, assembly.files, diagnostics]).toEqual([dialect, [MAIN, PART], []]);
    expect(assembly.placements.filter(({ kind }) => kind !== 'code')).toMatchObject([
      { kind: 'data', address: 0x400b, length: 10 },
      { kind: 'reserved', address: 0x4018, length: 4 },
    ]);
    expect(assembly.placements[1]).toMatchObject({
      at: { line: 3 },
      origin: { kind: 'macro', at: { line: 8 } },
    });
    expect(assembly.symbols.map(({ name }) => name).join()).toBe('screen,start,msg,sub,buf,last');
  });

  test('a line that has been edited is not mapped to its source', () => {
    const { assembly } = built({ ...alone, ...sources, [PART]: 'sub\tldb #3\n\trts\n' });
    expect(assembly.placements.find(({ address }) => address === 0x4015).at.file).toBe(LISTING);
  });

  test('warns where it differs from the binary', () => {
    expect(built({ ...alone, [PROGRAM]: binary.with(9, 66) }).diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('at $4003'), at: { file: LISTING, line: 9 } },
    ]);
  });

  test('can be named, and says where a raw image loads', () => {
    const { image } = built(
      { [PROGRAM]: Buffer.from(CODE, 'hex'), '/w/out.txt': listing },
      { listing: 'out.txt' },
    );
    expect(image.entry).toBe(0x4000);
  });
});

test('a named listing that is not one is refused', () => {
  const files = memoryFiles({ [PROGRAM]: binary, ...sources });
  expect(() => build({ program: PROGRAM, listing: MAIN }, '/', files)).toThrow('is not a listing');
});

test("asm6809's listing stays in step past a macro that a directive overrules", () => {
  const source = ['align macro', ' nop', ' endm', ' align 2', ' rts'];
  const columns = ['', '', '', '0000', '0000 39'];
  const files = memoryFiles({
    [MAIN]: source.join('\n'),
    [PROGRAM]: Buffer.from('000001000039FF00000000', 'hex'),
    [LISTING]: source.map((text, index) => columns[index].padEnd(22) + text).join('\n'),
  });
  expect(build({ program: PROGRAM }, '/', files).assembly.placements).toMatchObject([
    { at: { file: MAIN, line: 5 } },
  ]);
});

test("asm6809's listing stays in step through a macro with a comment and a local label", () => {
  const definition = ['leave macro', '; goes back', '1  ', ' rts', ' endm'];
  const files = memoryFiles({
    [MAIN]: [...definition, ' leave'].join('\n'),
    [PROGRAM]: Buffer.from('000001000039FF00000000', 'hex'),
    [LISTING]: [
      ...definition.map((text) => ' '.repeat(22) + text),
      '0000'.padEnd(22) + ' leave',
      '0000'.padEnd(22) + '1  ',
      '0000 39'.padEnd(22) + ' rts',
    ].join('\n'),
  });
  expect(build({ program: PROGRAM }, '/', files).assembly.placements).toMatchObject([
    { at: { file: MAIN, line: 4 } },
  ]);
});

test("asm6809's listing stays in step with a source whose lines end in CR CR LF", () => {
  const files = memoryFiles({
    [MAIN]: ' nop\r\r\n rts\r\r\n',
    [PROGRAM]: Buffer.from('00000200001239FF00000000', 'hex'),
    [LISTING]: `${'0000 12'.padEnd(22)} nop\n${'0001 39'.padEnd(22)} rts\n`,
  });
  expect(build({ program: PROGRAM }, '/', files).assembly.placements.at(-1).at).toMatchObject({
    file: MAIN,
    line: 3,
  });
});
