import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { formatDiagnostic } from '../../src/assembler/format-diagnostic';
import { FORMAT_NAMES } from '../../src/formats/catalogue';
import { build } from '../../src/project/build';
import { exportProgram } from '../../src/project/export';
import { memoryFiles } from '../support/memory-files';
import { awkwardNumber, awkwardText, edits, fuzz, mutatedText, oneOf, unlessRefused } from './fuzz';

const MAIN = '/project/main.asm';
const dialect = fc.constantFrom('auto', 'lwasm', 'asm6809');
const name = oneOf('one two three m s s.f 1 2 a@ b? .c * . \\1 \\2 \\* &1 &{1} {1} sizeof{s} constructor');

const operation =
  oneOf(`lda ldx leax stb jmp bra lbne pshs tfr nop swi2 org put equ set = setdp fcb fdb fqb fcc
  fcn fcs fcv fci rmb rmd rmq zmb zmd rzb bsz fill align end include includebin includestr use macro endm m m
  struct endstruct ends s if ifeq ifne ifdef ifndef ifp1 ifp2 ifpragma ifstr else elsif endc endif section
  endsection code data bss export extern pragma *pragma *pragmapush *pragmapop opt error warning setstr reorg
  phase dephase dts dtb nam mod emod os9`);

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    awkwardNumber,
    name,
    oneOf(`"text" /text/ 'A "main.asm" "part.inc" "%(one)" x pcr a d cescapes 6809 autobranchlength eq`),
    fc
      .tuple(tie('expression'), oneOf('+ - * / % \\ << >> & | ^ && || == < , , ,'), tie('expression'))
      .map((parts) => parts.join('')),
    fc
      .tuple(oneOf('(_) [_] -_ ~_ !_ #_ <_ >_ <<_ _,x _,pcr _?1:2'), tie('expression'))
      .map(([form, inner]) => form.split('_').join(inner)),
  ),
}));

const optional = (text) => fc.oneof(fc.constant(''), text);
const line = fc.tuple(optional(name), operation, optional(expression)).map((fields) => fields.join(' '));
const lines = fc.array(line, { maxLength: 6 }).map((each) => each.join('\n'));
const block = fc
  .tuple(
    fc.constantFrom(
      ['', ''],
      ['m macro', ' endm\n m 1,one'],
      ['s struct', ' endstruct'],
      [' if two', ' endc'],
    ),
    lines,
  )
  .map(([[open, close], body]) => `${open}\n${body}\n${close}\n`);

function assembleAnyhow(files, settings, format = 'decb') {
  const built = unlessRefused(() =>
    build({ program: MAIN, ...settings }, '/project', memoryFiles(files), { list: true }),
  );
  for (const diagnostic of built?.diagnostics ?? []) {
    expect(formatDiagnostic(diagnostic, String)).toMatch(/^[^\n]+:[1-9]\d*:[1-9]\d*: (error|warning): ./);
  }
  if (built?.image && built.assembly) unlessRefused(() => exportProgram(built.assembly, format, '/out'));
}

fuzz(
  'lines made of any operations and operands',
  400,
  fc.tuple(fc.array(block, { minLength: 1, maxLength: 3 }), lines, dialect, fc.constantFrom(...FORMAT_NAMES)),
  ([blocks, part, dialect, format]) =>
    assembleAnyhow({ [MAIN]: blocks.join(''), '/project/part.inc': part }, { dialect }, format),
);

const examples = ['hello', 'sprite', 'tune', 'text80'].map((each) =>
  readFileSync(`examples/${each}.asm`, 'utf8'),
);

fuzz(
  'damaged examples',
  100,
  fc.tuple(fc.nat(examples.length - 1), edits(fc.oneof(awkwardText, operation, name)), dialect),
  ([index, changes, dialect]) =>
    assembleAnyhow({ [MAIN]: mutatedText(examples[index], changes) }, { dialect }),
);

const SCRIPTS = {
  Makefile:
    'AS := lwasm\nA = $(B) -DX=1\nB += -I inc\nSRC = $(wildcard *.asm)\nifdef A\ninclude Makefile\nendif\n' +
    'define run\n$(AS) $(1)\nendef\nall: $(SRC:.asm=.bin) $(patsubst %.asm,%.rom,$(SRC))\n' +
    '%.bin: %.asm\n\tcd . && $(call run,$(A)) --pragma=cescapes -o $@ $<\n',
  'build.sh': 'A="-d X=1"\nfor f in *.asm; do\n  asm6809 $A -e start -o "${f%.asm}.bin" \\\n "$f"\ndone\n',
  'build.bat': 'set A=--define=X\r\nlwasm.exe %A% -o %~n1.bin ^\r\n main.asm\r\n',
  'build.ps1': '$a = "-DX"\n& lwasm $a `\n main.asm\n',
  '.vscode/tasks.json':
    '{"tasks": [{"command": "lwasm", "args": ["-DX", {"value": "${file}"}], "options": {"cwd": "."}}]}',
  'README.md': 'Build with `asm6809 -B -d X=2 main.asm`.\n',
  'main.asm':
    '; wyvern: machine=coco2 board=dtda:io=FF90 define=X=1 include=inc speed=2 pragma=cescapes\n nop\n',
};

fuzz(
  'damaged build scripts and source comments',
  300,
  fc.tuple(
    fc.constantFrom(...Object.keys(SCRIPTS)),
    edits(fc.oneof(awkwardText, oneOf('$(A) A null [] -D -I'))),
  ),
  ([script, changes]) =>
    assembleAnyhow({
      [MAIN]: ' org 0\nstart nop\n',
      [`/project/${script}`]: mutatedText(SCRIPTS[script], changes),
    }),
);
