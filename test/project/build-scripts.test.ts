import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assembleInProject } from '../../src/project/build-scripts/assemble-in-project';
import { findAssemblerCall } from '../../src/project/build-scripts/find-assembler-call';
import { bytesOf } from '../assembler/assemble-text';
import { memoryFiles } from '../support/memory-files';

const SOURCE = '/p/src/game.asm';
const project = (script, text, source = ' nop') =>
  memoryFiles({ '/p/.git/HEAD': '', '/p/rules.inc': 'N = 2', [SOURCE]: source, [`/p/${script}`]: text });
const callIn = (script, text) => findAssemblerCall(SOURCE, project(script, text))?.call;

test.each([
  [
    'Makefile',
    'AS = lwasm\nF := -9\nF += -DN=2 -I inc\nall: src/game.bin\n%.bin: %.asm\n\t@$(AS) $(F) -o $@ $<',
  ],
  [
    'Makefile',
    'all: a.bin\na.rom: src/game.asm\n\tlwasm -DROM $<\na.bin: src/game.asm\n\tlwasm -DN=2 \\\n\t -Iinc $^',
  ],
  ['Makefile', 'VPATH = src\n.asm.bin:\n\tlwasm --define N=2 --includedir=inc $<'],
  [
    'Makefile',
    'include rules.inc\nifeq ($(N),1)\nF = -DX\nelse\nF = -DN=$(N)\nendif\na:\n\tcd src && lwasm $F -I../inc game.asm',
  ],
  [
    'Makefile',
    'S = $(wildcard src/*.asm)\nO = $(S:.asm=.bin)\n$(O): F = -DN=2\n$(O): %.bin: %.asm\n\tlwasm $(F) $(foreach d,inc,-I$d) $<',
  ],
  [
    'build.sh',
    '# lwasm -DX src/game.asm\nN=${N:-2}\nlwasm -DY other.asm\necho lwasm src/game.asm\nlwasm -D N=$N -I "inc" src/game.asm > log',
  ],
  ['build.sh', 'cd "$(dirname "$0")"\nfor f in src/*.asm; do lwasm -9bDN=0x2 -Iinc "$f"; done'],
  [
    'make.bat',
    '@rem lwasm -DX src\\game.asm\r\nset "As=C:\\My Tools\\lwasm.exe"\r\n"%AS%" -DN=2 -I%~dp0inc SRC\\GAME.ASM',
  ],
  ['make.cmd', 'lwasm -DN=2 -DV=%2 -Iinc %1.asm'],
  ['build.ps1', '$flags = @("-DN=2", "-I$PSScriptRoot\\inc")\n& lwasm.exe @flags src\\game.asm'],
  [
    '.vscode/tasks.json',
    '{"tasks": [ // build\n{"command": "lwasm", "args": ["-DN=2", "-I${workspaceFolder}/inc", "${file}"]},]}',
  ],
  ['README.md', 'Build it with `lwasm -DN=2 -Iinc src/game.asm`.'],
])('reads %s, case %#', (script, text) => {
  const call = callIn(script, text);
  expect([call?.dialect, call?.defines, call?.includePaths]).toEqual(['lwasm', { N: '2' }, ['/p/inc']]);
});

test("asm6809's -D is a format and its -d a define", () => {
  expect(callIn('b.sh', 'asm6809 -D -d N --setdp=3 -e go -o a.bin src/game.asm')).toMatchObject({
    sources: ['src/game.asm'],
    defines: { N: '1' },
    directPage: 3,
    entry: 'go',
  });
});

test("another source's command gives its dialect, but not its defines", () => {
  const call = callIn('b.sh', 'asm6809 -d N other.asm');
  expect([call?.dialect, call?.defines]).toEqual(['asm6809', {}]);
  expect(callIn('b.sh', 'asm6809 a.asm\nlwasm b.asm')).toBeUndefined();
  expect(callIn('README.md', 'asm6809 is an assembler')).toBeUndefined();
});

test('the script settles the dialect, and given options win', () => {
  const files = project('b.sh', 'asm6809 -d N=1 -e go src/game.asm', ' fcb N\ngo sta $71');
  const scripted = assembleInProject(SOURCE, files, {});
  expect([bytesOf(scripted), scripted.image.entry, scripted.diagnostics]).toEqual(['01b70071', 1, []]);
  expect(scripted.notes).toEqual([
    'Assembled as asm6809 with N=1, entry go, because ../b.sh builds it that way.',
  ]);
  expect(bytesOf(assembleInProject(SOURCE, files, { defines: { N: '2' } }))).toBe('02b70071');
  expect(bytesOf(assembleInProject(SOURCE, files, { dialect: 'lwasm', defines: { N: '2' } }))).toBe('029771');
});

test('the syntax overrules a script that does not name the source', () => {
  expect(assembleInProject(SOURCE, project('b.sh', 'lwasm $1', '1 bra 1b'), {}).dialect).toBe('asm6809');
});

test('a broken script never stops the build', () => {
  const pieces =
    'lwasm|src/game.asm|$(|)|$A|A|=|:=|:|%|\n|\n\t| |"|ifeq|else|endif|include Makefile|-D|-p|{|$(A)$(A)|,'.split(
      '|',
    );
  const scripts = fc.constantFrom('Makefile', 'b.sh', 'b.bat', 'b.ps1', '.vscode/tasks.json');
  fc.assert(
    fc.property(
      scripts,
      fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }),
      (script, text) => {
        expect(bytesOf(assembleInProject(SOURCE, project(script, text.join('')), {}))).toBe('12');
      },
    ),
    { seed: 6809, numRuns: 500 },
  );
});

test.each([
  [
    'lwasm',
    [
      'Assembled with pragma noindex0tonone, N=5, include path ../lib, because ../Makefile builds it that way.',
    ],
  ],
  ['asm6809', ['Assembled with N=5, include path ../lib, because ../Makefile builds it that way.']],
])('with the dialect set to %s, the rest of the command still holds', (dialect, notes) => {
  const files = memoryFiles({
    '/p/Makefile': 'all:\n\tlwasm -p noindex0tonone -DN=5 -I lib src/game.asm src/more.asm\n',
    '/p/src/game.asm': ' fcb N\n include "a.inc"\n',
    '/p/src/more.asm': ' fcb 7\n',
    '/p/lib/a.inc': ' fcb 6\n',
  });
  const assembly = assembleInProject('/p/src/game.asm', files, { dialect });
  expect([assembly.dialect, bytesOf(assembly), assembly.notes.slice(0, 1)]).toEqual([
    dialect,
    '050607',
    notes,
  ]);
});
