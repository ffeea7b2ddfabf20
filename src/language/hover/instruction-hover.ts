import { counted } from '../../base/counted';
import { hexBytes } from '../../base/hex';
import { type Cost, formatCycles } from '../../isa/cost';
import { describeInstruction, FLAG_NAMES } from '../../isa/descriptions';
import type { Disassembly } from '../../isa/disassemble';
import { type Instruction, mnemonics, type Mode } from '../../isa/instructions';
import { codeBlock, plain } from './markdown';

const MODE_NAMES: Readonly<Record<Mode, string>> = {
  inherent: 'Inherent',
  immediate8: 'Immediate',
  immediate16: 'Immediate',
  direct: 'Direct',
  indexed: 'Indexed',
  extended: 'Extended',
  relative8: 'Relative',
  relative16: 'Long relative',
  registerPair: 'Registers',
  registerList: 'Registers',
};

const EFFECTS = { '*': 'changes', '1': 'sets', '0': 'clears', '?': 'leaves undefined' };

export function describeCost(cost: Cost): string {
  const size = counted(cost.bytes, 'byte');
  return cost.most > 0 ? `${size}, ${counted(formatCycles(cost), 'cycle')}` : size;
}

/** `made` is what the line assembled to. Without it, as when the line is half typed, every mode is listed. */
export function instructionHover(mnemonic: string, made?: { code: Disassembly[]; cost: Cost }): string[] {
  const first = made?.code.at(0);
  const description = describeInstruction(mnemonic, first?.operand);
  if (!description) {
    if (!made) return [];
    return [
      `**${plain(mnemonic.toUpperCase())}** stands for`,
      codeBlock(made.code.map(({ text }) => ` ${text}`)),
      describeCost(made.cost),
    ];
  }
  const heading = [
    `**${mnemonic.toUpperCase()}** ${plain(description.summary)}`,
    describeFlags(description.flags),
  ];
  if (!made || !first?.instruction)
    return [...heading, modeTable(Object.values(mnemonics.get(mnemonic) ?? {}))];
  const bytes = hexBytes(made.code.flatMap((each) => each.bytes));
  const { mode, longCycles } = first.instruction;
  const reason = mode === 'inherent' ? 'the more if it pulls every register' : 'the more if it is taken';
  const note = made.cost.waits ? ', and the wait' : longCycles ? `: ${reason}` : '';
  return [...heading, `${MODE_NAMES[mode]}: **${describeCost(made.cost)}**${note} · \`${bytes}\``];
}

function describeFlags(flags: string): string {
  const parts = Object.entries(EFFECTS).flatMap(([effect, verb]) => {
    const names = FLAG_NAMES.split('').filter((_, index) => flags[index] === effect);
    return names.length > 0 ? `${verb} ${names.join(' ')}` : [];
  });
  return `Flags: ${parts.join('; ') || 'none change'}.`;
}

function modeTable(modes: Instruction[]): string {
  const rows = modes.map(({ mode, mnemonic, bytes, cycles, longCycles }) => {
    const more = mode === 'indexed' ? '+' : '';
    const waits = mode === 'indexed' || mode === 'registerList' || mnemonic === 'sync' || mnemonic === 'cwai';
    return `|${MODE_NAMES[mode]}|${bytes}${more}|${formatCycles({ bytes, fewest: cycles, most: longCycles ?? cycles, waits })}|`;
  });
  return ['|Mode|Bytes|Cycles|', '|-|-:|-:|', ...rows].join('\n');
}
