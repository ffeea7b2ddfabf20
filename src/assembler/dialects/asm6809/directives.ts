import { elseDirective, endifDirective, ifDirective } from '../../conditionals';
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
import { ignored, operationTable } from '../../operation';
import type { Pass } from '../../pass';
import { integer, string } from '../../symbols/evaluator';
import { closePhase, enterSection, openPhase, org, put } from './sections';

/** ASCII as the VDG shows it: capitals dark on light, lower case as inverse capitals. */
function toVdg(ascii: number): number {
  if (ascii === 0x60) return 0x20;
  if (ascii >= 0x20 && ascii < 0x40) return ascii + 0x40;
  return ascii > 0x60 && ascii < 0x80 ? ascii - 0x60 : ascii;
}

function holds(pass: Pass): boolean {
  return (integer(pass.evaluator.lenient(pass.operands(1)[0])) ?? 0) !== 0;
}

function assert(pass: Pass): void {
  const [condition, ...message] = pass.values(1, 2);
  if (integer(condition) === 0)
    pass.report.error(['Assertion failed', ...message.map(string)].join(': '), condition.span);
}

/** A negative page turns direct addressing off. */
function setdp(pass: Pass): void {
  const page = integer(pass.values(1)[0]) ?? -1;
  pass.output.section.directPage = page < 0 ? undefined : page & 0xff;
}

function end(pass: Pass): void {
  pass.leaving = 'current';
  setEntry(pass);
}

export const directives = operationTable({
  org: movingDirective(org),
  put: { syntax: 'expressions', run: put },
  phase: { syntax: 'expressions', run: openPhase },
  dephase: movingDirective(closePhase),
  section: movingDirective((pass) => enterSection(pass, string(pass.values(1)[0]))),
  'code data bss ram auto': movingDirective((pass) => enterSection(pass, pass.fields.operation?.text ?? '')),
  setdp: { syntax: 'expressions', run: setdp },
  end: { syntax: 'expressions', run: end },
  equ: equDirective,
  set: setDirective,

  'fcb fcc': bytesDirective('expressions'),
  fcn: bytesDirective('expressions', { zeroTerminated: true }),
  fcs: bytesDirective('expressions', { markEnd: true }),
  fcv: bytesDirective('expressions', { translate: toVdg }),
  fci: bytesDirective('expressions', { translate: (ascii) => (ascii < 0x80 ? toVdg(ascii) ^ 0x40 : ascii) }),
  fdb: wordsDirective(2),
  fqb: wordsDirective(4),
  rmb: reserveDirective(1),
  'rzb fzb zmb bsz': zerosDirective(1, 2),
  fill: fillDirective,
  align: alignDirective('gap'),

  include: includeDirective,
  includebin: includebinDirective,
  macro: macroDirective,
  endm: endmDirective,
  if: ifDirective('expressions', holds),
  elsif: {
    syntax: 'expressions',
    conditional: true,
    run: (pass) => pass.conditionals.otherwise(() => holds(pass)),
  },
  else: elseDirective,
  endif: endifDirective,
  assert: { syntax: 'expressions', run: assert },
  'export page opt spc ttl nam name': ignored,
});
