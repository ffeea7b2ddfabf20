import { type Instruction, mnemonics, type Modes } from '../../isa/instructions';
import { type Operation, operationTable, refused } from '../operation';
import { encodeAddressed } from './addressed';
import { encodeBranch } from './branches';
import { encodeList, encodePair } from './registers';

function inherent({ opcode, mnemonic }: Instruction): Operation {
  return {
    syntax: 'none',
    makes: 'code',
    run(pass) {
      if (mnemonic === 'rts')
        pass.lastReturn = { from: pass.output.section.pc, target: pass.output.section.pc };
      pass.output.opcode(opcode);
    },
  };
}

function operationFor(mnemonic: string, modes: Modes): Operation {
  const { registerList, registerPair } = modes;
  const written = modes.relative8 ?? modes.relative16;
  if (modes.inherent) return inherent(modes.inherent);
  if (registerList)
    return { syntax: 'registers', makes: 'code', run: (pass) => encodeList(pass, registerList) };
  if (registerPair)
    return { syntax: 'registers', makes: 'code', run: (pass) => encodePair(pass, registerPair) };
  if (written) {
    const short = mnemonics.get(mnemonic.replace(/^l/, ''))?.relative8 ?? written;
    const long = mnemonics.get(`l${mnemonic}`)?.relative16 ?? written;
    return { syntax: 'branch', makes: 'code', run: (pass) => encodeBranch(pass, written, short, long) };
  }
  const flags = mnemonic === 'orcc' ? 'flagsToSet' : 'flagsToClear';
  const syntax = !modes.indexed ? flags : modes.immediate16 ? 'address16' : 'address8';
  return { syntax, makes: 'code', run: (pass) => encodeAddressed(pass, modes) };
}

const hd6309 = [
  'adcd adcr adde addf addr addw aim andd andr asld asrd band beor biand bieor bior bitd bitmd bor clrd clre',
  'clrf clrw cmpe cmpf cmpr cmpw comd come comf comw decd dece decf decw divd divq eim eord eorr incd ince incf',
  'incw ldbt lde ldf ldmd ldq ldw lsld lsrd lsrw muld negd oim ord orr pshsw pshuw pulsw puluw rold rolw rord',
  'rorw sbcd sbcr sexw stbt ste stf stq stw sube subf subr subw tfm tim tstd tste tstf tstw',
  'asrq clrq comq lsle lslf lslq lsrq nege negf negq negw tstq',
  'copy copy+ copy- exp expand imp implode tfrm tfrp tfrr tfrs',
].join(' ');

/** The instructions that both dialects share. */
export const instructionOperations: readonly [string, Operation][] = [
  ...[...mnemonics].map(([mnemonic, modes]): [string, Operation] => [
    mnemonic,
    operationFor(mnemonic, modes),
  ]),
  ...operationTable({ [hd6309]: refused('is a 6309 instruction; Wyvern assembles only 6809 code') }),
];
