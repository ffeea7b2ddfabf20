import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { MODELS } from '../../src/machine/models';
import { exportProgram } from '../../src/project/export';
import { formatsFor } from '../../src/project/real-machine';
import { memoryFiles } from '../support/memory-files';

const assembled = (text) => assemble('/a.asm', memoryFiles({ '/a.asm': text }), { dialect: 'lwasm' });
const program = (origin, last) => ` org $${origin}\nstart fill $12,$${last}-*+1\n end start\n`;
const exported = (text, format) => exportProgram(assembled(text), format, '/out/My game.x');

test.each([
  ['cas', program('4000', '4FFF'), 'To run it, type CLOADM:EXEC'],
  ['wav', program('7000', '7FF0'), 'type CLEAR 200,&H6FFF and then CLOADM:EXEC'],
  ['dsk', program('4000', '7F00'), 'CoCo with Disk BASIC, type CLEAR 200,&H3FFF and then LOADM"MYGAME":EXEC'],
  ['vdk', program('1800', '7F00'), 'type PCLEAR 1 and then CLEAR 200,&H17FF and then RUN"MYGAME.BIN"'],
  ['cas', ' org $7E00\nstart rts\n rmb 300\n end start\n', 'type CLEAR 200,&H7DFF and'],
  ['decb', ' org $4000\n rts\n', 'type LOADM"MYGAME":EXEC &H4000'],
  // Only a format that keeps the parts apart leaves BASIC the gap between them.
  ['dsk', ` org $3000\n rts\n${program('7F00', '7F80')}`, 'CLEAR 200,&H7EFF'],
  ['cas', ` org $3000\n rts\n${program('7F00', '7F80')}`, 'CLEAR 200,&H2FFF'],
])('%s of %j says how to load it', (format, text, instructions) => {
  expect(exported(text, format).instructions).toContain(instructions);
});

test.each([
  ['cas', program('7000', '7FF0'), /BASIC's stack.*type CLEAR 200,&H6FFF first/],
  ['cas', program('0600', '7FF0'), /BASIC's stack.*no CLEAR can/],
  ['dsk', program('0DFF', '1000'), /Disk BASIC's workspace, from \$0600 to \$0DFF/],
  ['vdk', program('0BFF', '1000'), /DragonDOS's workspace, from \$0600 to \$0BFF/],
  ['cas', program('9000', '9001'), /above \$7FFF/],
  ['raw', '; nothing yet\n', /no bytes/],
  ['decb', '', /no bytes/],
])('%s of %j is warned of', (format, text, warning) => {
  expect(exported(text, format).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['cas', program('0600', '1000')],
  ['vdk', program('0C00', '1000')],
  ['dsk', program('0E00', '7E00')],
  ['raw', program('0600', '7FFF')],
  ['dsk', ' org $4000\nstart rts\n org $7F20\n fdb start,start,start,start\n end start\n'],
])('%s of %j needs no warning and no CLEAR', (format, text) => {
  const { warnings, instructions = '' } = exported(text, format);
  expect([warnings, instructions.includes('CLEAR')]).toEqual([[], false]);
});

test.each([
  ['dragon32', '4000', ['dragondos', 'vdk', 'cas', 'wav']],
  ['coco2', '4000', ['decb', 'dsk', 'cas', 'wav']],
  ['coco2', 'C000', ['rom', 'decb', 'dsk', 'cas']],
])('a %s with a program at $%s is first offered %j', (machine, origin, first) => {
  expect(formatsFor(MODELS[machine], assembled(program(origin, origin)).image).slice(0, 4)).toEqual(first);
});

test("a DECB binary is warned of Disk BASIC's workspace only where it is for a CoCo", () => {
  const warningsFor = (family) =>
    exportProgram(assembled(program('0600', '0700')), 'decb', '/a.bin', family).warnings;
  expect([warningsFor('coco').length, warningsFor('dragon').length]).toEqual([1, 0]);
});
