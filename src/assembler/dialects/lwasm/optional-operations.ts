import { ifDirective } from '../../conditionals';
import { instructionOperations } from '../../instructions/instruction-operations';
import { type Operation, operationTable } from '../../operation';
import type { Pass } from '../../pass';
import { Pragma } from '../../pragmas';
import { SourceError } from '../../source-error';
import { string } from '../../symbols/evaluator';

interface OptionalOperation {
  pragma: Pragma;
  pragmaName: string;
  operation: Operation;
}

/** Each stands for one or two 6809 instructions, given here in hex. */
function shorthands(table: Record<string, string>): [string, Operation][] {
  return Object.entries(table).map(([name, hex]) => {
    const bytes = hex.split(' ').map((byte) => parseInt(byte, 16));
    return [
      name,
      { syntax: 'none', makes: 'code', run: (pass) => bytes.forEach((byte) => pass.output.byte(byte)) },
    ];
  });
}

const mc6800 = shorthands({
  aba: '34 04 AB E0', // pshs b; adda ,s+
  cba: '34 04 A1 E0',
  sba: '34 04 A0 E0',
  clc: '1C FE', // andcc
  clf: '1C BF',
  cli: '1C EF',
  clif: '1C AF',
  clv: '1C FD',
  sec: '1A 01', // orcc
  sef: '1A 40',
  sei: '1A 10',
  seif: '1A 50',
  sev: '1A 02',
  des: '32 7F', // leas -1,s
  dex: '30 1F',
  dey: '31 3F',
  ins: '32 61', // leas 1,s
  inx: '30 01',
  iny: '31 21',
  tab: '1F 89 4D', // tfr a,b; tsta
  tba: '1F 98 4D',
  tap: '1F 8A',
  tpa: '1F A8',
  tsx: '1F 41',
  txs: '1F 14',
  wai: '3C FF', // cwai #$FF
});

const doubleAccumulator = shorthands({
  asld: '58 49', // aslb; rola
  lsld: '58 49',
  asrd: '47 56',
  lsrd: '44 56',
  clrd: '4F 5F',
  comd: '43 53',
  negd: '43 53 83 FF FF', // coma; comb; subd #-1
  tstd: 'ED 7E', // std -2,s
});

/** Undocumented opcodes. lwasm has them only in its 6809 mode, so a source may have macros of these names. */
export const undocumentedOperations = shorthands({ hcf: '14', rhf: '14', reset: '3E' }).map(
  ([name, operation]): [string, Operation] => [name, { ...operation, yieldsToMacro: true }],
);

const cpx = instructionOperations.flatMap(([name, operation]) =>
  name === 'cmpx' ? operationTable({ cpx: operation }) : [],
);

function sameWords(pass: Pass): boolean {
  const words = pass.values(0, 2).map(string);
  return (words.at(0) ?? '') === (words.at(1) ?? '');
}

const asm09 = operationTable({
  ifc: ifDirective('words', sameWords),
  ifnc: ifDirective('words', (pass) => !sameWords(pass)),
  'exit exitm': {
    syntax: 'none',
    run(pass) {
      if (pass.origin?.kind !== 'macro') throw new SourceError('There is no macro to leave');
      pass.leaving = 'current';
    },
  },
});

function under(
  pragma: Pragma,
  pragmaName: string,
  table: [string, Operation][],
): [string, OptionalOperation][] {
  return table.map(([name, operation]) => [name, { pragma, pragmaName, operation }]);
}

/** The operations that a pragma turns on. */
export const optionalOperations: ReadonlyMap<string, OptionalOperation> = new Map([
  ...under(Pragma.Compat6800, '6800compat', [...mc6800, ...cpx]),
  ...under(Pragma.Conv6809, '6809conv', doubleAccumulator),
  ...under(Pragma.EmuExt, 'emuext', shorthands({ break: '11 3E', log: '10 3E' })),
  ...under(Pragma.Asm09, 'asm09', asm09),
]);
