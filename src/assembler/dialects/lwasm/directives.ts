import {
  alignDirective,
  bytesDirective,
  fillDirective,
  reserveDirective,
  wordsDirective,
  zerosDirective,
} from '../../directives/data';
import { includebinDirective, includeDirective } from '../../directives/includes';
import { equDirective, movingDirective, setDirective, setEntry } from '../../directives/symbols';
import { endmDirective, macroDirective } from '../../macros';
import { ignored, operationTable, refused } from '../../operation';
import type { Pass } from '../../pass';
import { Pragma } from '../../pragmas';
import { SourceError } from '../../source-error';
import { integer, string } from '../../symbols/evaluator';
import { scalarValue, type Value } from '../../symbols/value';
import { applyPragma, findPragma } from './pragma-names';

/** Inside a PHASE, only the load address moves. */
function moveTo({ output }: Pass, value: Value): void {
  const { section } = output;
  const address = integer(value) ?? 0;
  output.origin(section.phases.length > 0 ? section.pc : address, address, value.knownFrom, value.gaps);
}

function org(pass: Pass): void {
  const { put, knownFrom, gaps } = pass.output.section;
  // lwasm's REORG returns to the start of the line above the ORG, not to its end.
  const last = pass.report.placements.at(-1);
  const above =
    last && last.origin === pass.origin && last.at.line === pass.line.number - 1 ? last.length : 0;
  moveTo(pass, pass.values(1)[0]);
  pass.beforeOrg = scalarValue(put - above, knownFrom, gaps);
}

function reorg(pass: Pass): void {
  if (!pass.beforeOrg) throw new SourceError('There is no ORG for this to undo');
  moveTo(pass, pass.beforeOrg);
}

function phase(pass: Pass): void {
  const { section } = pass.output;
  if (section.phases.length > 0) throw new SourceError('PHASE cannot nest; DEPHASE first');
  const [value] = pass.values(1);
  const address = integer(value) ?? 0;
  section.phases.push({ offset: address - section.pc, directPage: section.directPage });
  section.pc = address;
  section.knownFrom = Math.max(section.knownFrom, value.knownFrom);
}

function dephase({ output: { section } }: Pass): void {
  if (!section.phases.pop()) throw new SourceError('There is no PHASE for this to close');
  section.pc = section.put;
}

function setdp(pass: Pass): void {
  const [value] = pass.values(1);
  const page = integer(value);
  if (page === undefined) return;
  if (!pass.knows(value))
    throw new SourceError('SETDP can use only symbols that are defined above it', value.span);
  pass.output.section.directPage = page & 0xff;
}

function end(pass: Pass): void {
  if (pass.pragmas & Pragma.M80Ext && !pass.sources.includes(pass.line.file.path)) return;
  pass.leaving = 'all';
  setEntry(pass);
}

function setPragmas(pass: Pass, strict: boolean): void {
  for (const value of pass.values(strict ? 1 : 0, Infinity)) {
    if (string(value).toLowerCase() === 'cc') pass.listing?.clearCycleTotal();
    const applied = applyPragma(pass.pragmas, string(value));
    if (applied !== undefined) pass.pragmas = applied;
    else if (strict)
      pass.report.error(`"${string(value)}" is not a pragma that Wyvern knows`, value.span, {
        code: 'unknown-pragma',
        subject: string(value),
      });
  }
}

function namedBits(pass: Pass): number[] {
  return pass.values(0, Infinity).map((value) => findPragma(string(value))?.bit ?? 0);
}

function pushPragmas(pass: Pass): void {
  for (const mask of namedBits(pass)) pass.savedPragmas.push({ mask, pragmas: pass.pragmas });
}

function popPragmas(pass: Pass): void {
  for (const mask of namedBits(pass)) {
    const index = pass.savedPragmas.findLastIndex((saved) => saved.mask === mask);
    if (index >= 0)
      pass.pragmas = (pass.pragmas & ~mask) | (pass.savedPragmas.splice(index, 1)[0].pragmas & mask);
  }
}

function message(pass: Pass): string {
  return pass.values(0, 1).map(string).at(0) ?? pass.fields.keyword;
}

export const directives = operationTable({
  org: movingDirective(org),
  reorg: movingDirective(reorg),
  phase: movingDirective(phase),
  dephase: movingDirective(dephase),
  setdp: { syntax: 'expressions', run: setdp },
  'end .end': { syntax: 'expressions', run: end },
  'equ =': equDirective,
  set: setDirective,

  'fcb .byte .db': bytesDirective('expressions'),
  'fdb .word .dw': wordsDirective(2),
  fdbs: wordsDirective(2, (word) => ((word & 0xff) << 8) | ((word / 256) & 0xff)),
  'fqb .quad .4byte': wordsDirective(4),
  'fcc .ascii .str': bytesDirective('stringAndBytes'),
  'fcn fcz .asciz .strz': bytesDirective('string', { zeroTerminated: true }),
  'fcs .ascis .strs': bytesDirective('string', { markEnd: true }),
  'rmb .blkb .ds .rs': reserveDirective(1),
  'rmd rmw': reserveDirective(2),
  rmq: reserveDirective(4),
  'zmb bsz fzb': zerosDirective(1),
  zmd: zerosDirective(2),
  zmq: zerosDirective(4),
  fill: fillDirective,
  align: alignDirective('zeros'),

  'include incl lib use': includeDirective,
  includebin: includebinDirective,
  'macro macr': macroDirective,
  endm: endmDirective,
  struct: { syntax: 'none', ownsLabel: true, run: (pass) => pass.structs.begin() },
  'endstruct ends': { syntax: 'none', inStruct: true, run: (pass) => pass.structs.end() },

  pragma: { syntax: 'words', run: (pass) => setPragmas(pass, true) },
  '*pragma **pragma opt': { syntax: 'words', run: (pass) => setPragmas(pass, false) },
  '*pragmapush': { syntax: 'words', run: pushPragmas },
  '*pragmapop': { syntax: 'words', run: popPragmas },
  error: { syntax: 'text', run: (pass) => pass.report.error(message(pass)) },
  'warning msg': { syntax: 'text', run: (pass) => pass.report.warning(message(pass)) },
  'nam pag page spc ttl .bank .module': ignored,

  'section sect endsection endsect .area export .globl extern external import extdep': refused(
    'is for object files, which Wyvern does not make; place the code with ORG',
  ),
  'mod emod os9': refused('is for OS-9 modules, which Wyvern does not make'),
});
