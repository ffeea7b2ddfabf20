export type Mode =
  | 'inherent'
  | 'immediate8'
  | 'immediate16'
  | 'direct'
  | 'indexed'
  | 'extended'
  | 'relative8'
  | 'relative16'
  | 'registerPair'
  | 'registerList';

export interface Instruction {
  /** In lower case. */
  mnemonic: string;
  mode: Mode;
  /** With its page's prefix: $10CE. */
  opcode: number;
  /** An indexed form's offset comes on top. */
  bytes: number;
  /** The fewest. An indexed form adds its own, and a register list one for each byte moved. */
  cycles: number;
  /** Where it can take longer: a long branch that is taken, or RTI with E set. */
  longCycles?: number;
  undocumented: boolean;
}

const operandBytes: Record<Mode, number> = {
  inherent: 0,
  immediate8: 1,
  immediate16: 2,
  direct: 1,
  indexed: 1,
  extended: 2,
  relative8: 1,
  relative16: 2,
  registerPair: 1,
  registerList: 1,
};

function one(mnemonic: string, mode: Mode, opcode: number, cycles: number, longCycles?: number): Instruction {
  const bytes = (opcode > 0xff ? 2 : 1) + operandBytes[mode];
  return { mnemonic, mode, opcode, bytes, cycles, longCycles, undocumented: false };
}

/** The opcode and cycles given are the direct mode's. */
function memory(mnemonic: string, opcode: number, cycles: number, toIndexed = 0x10): Instruction[] {
  return [
    one(mnemonic, 'direct', opcode, cycles),
    one(mnemonic, 'indexed', opcode + toIndexed, cycles),
    one(mnemonic, 'extended', opcode + toIndexed + 0x10, cycles + 1),
  ];
}

/** The opcode and cycles given are the immediate mode's. */
function reading(mnemonic: string, mode: Mode, opcode: number, cycles: number): Instruction[] {
  return [one(mnemonic, mode, opcode, cycles), ...memory(mnemonic, opcode + 0x10, cycles + 2)];
}

function modifying(mnemonic: string, column: number): Instruction[] {
  return [
    ...memory(mnemonic, column, 6, 0x60),
    one(`${mnemonic}a`, 'inherent', 0x40 + column, 2),
    one(`${mnemonic}b`, 'inherent', 0x50 + column, 2),
  ];
}

function each(
  opcodes: Record<string, number>,
  make: (mnemonic: string, opcode: number) => Instruction | Instruction[],
): Instruction[] {
  return Object.entries(opcodes).flatMap(([mnemonic, opcode]) => make(mnemonic, opcode));
}

/** In opcode order from $21. */
const conditions = 'rn hi ls cc cs ne eq vc vs pl mi ge lt gt le'.split(' ');

const documented: Instruction[] = [
  ...each({ neg: 0, com: 3, lsr: 4, ror: 6, asr: 7, asl: 8, rol: 9 }, modifying),
  ...each({ dec: 0xa, inc: 0xc, tst: 0xd, clr: 0xf }, modifying),
  ...each(
    { sub: 0, cmp: 1, sbc: 2, and: 4, bit: 5, ld: 6, eor: 8, adc: 9, or: 0xa, add: 0xb },
    (name, column) => [
      ...reading(`${name}a`, 'immediate8', 0x80 + column, 2),
      ...reading(`${name}b`, 'immediate8', 0xc0 + column, 2),
    ],
  ),
  ...each({ ldx: 0x8e, ldd: 0xcc, ldu: 0xce }, (name, opcode) => reading(name, 'immediate16', opcode, 3)),
  ...each({ subd: 0x83, cmpx: 0x8c, addd: 0xc3, ldy: 0x108e, lds: 0x10ce }, (name, opcode) =>
    reading(name, 'immediate16', opcode, 4),
  ),
  ...each({ cmpd: 0x1083, cmpy: 0x108c, cmpu: 0x1183, cmps: 0x118c }, (name, opcode) =>
    reading(name, 'immediate16', opcode, 5),
  ),
  ...each({ sta: 0x97, stb: 0xd7 }, (name, opcode) => memory(name, opcode, 4)),
  ...each({ stx: 0x9f, std: 0xdd, stu: 0xdf }, (name, opcode) => memory(name, opcode, 5)),
  ...each({ sty: 0x109f, sts: 0x10df }, (name, opcode) => memory(name, opcode, 6)),
  ...each({ leax: 0x30, leay: 0x31, leas: 0x32, leau: 0x33 }, (name, opcode) =>
    one(name, 'indexed', opcode, 4),
  ),
  ...each({ pshs: 0x34, puls: 0x35, pshu: 0x36, pulu: 0x37 }, (name, opcode) =>
    one(name, 'registerList', opcode, 5),
  ),
  ...memory('jmp', 0x0e, 3, 0x60),
  ...memory('jsr', 0x9d, 7),
  ...conditions.flatMap((condition, index) => [
    one(`b${condition}`, 'relative8', 0x21 + index, 3),
    one(`lb${condition}`, 'relative16', 0x1021 + index, 5, condition === 'rn' ? undefined : 6),
  ]),
  one('bra', 'relative8', 0x20, 3),
  one('lbra', 'relative16', 0x16, 5),
  one('bsr', 'relative8', 0x8d, 7),
  one('lbsr', 'relative16', 0x17, 9),
  one('nop', 'inherent', 0x12, 2),
  one('sync', 'inherent', 0x13, 4),
  one('daa', 'inherent', 0x19, 2),
  one('orcc', 'immediate8', 0x1a, 3),
  one('andcc', 'immediate8', 0x1c, 3),
  one('sex', 'inherent', 0x1d, 2),
  one('exg', 'registerPair', 0x1e, 8),
  one('tfr', 'registerPair', 0x1f, 6),
  one('rts', 'inherent', 0x39, 5),
  one('abx', 'inherent', 0x3a, 3),
  one('rti', 'inherent', 0x3b, 6, 15),
  one('cwai', 'immediate8', 0x3c, 20),
  one('mul', 'inherent', 0x3d, 11),
  one('swi', 'inherent', 0x3f, 19),
  one('swi2', 'inherent', 0x103f, 20),
  one('swi3', 'inherent', 0x113f, 20),
];

const undocumented: Instruction[] = [
  ...each({ neg: 1, xnc: 2, lsr: 5, xdec: 0xb }, modifying),
  ...each({ xclra: 0x4e, xclrb: 0x5e, x18: 0x18, nop: 0x1b }, (name, opcode) =>
    one(name, 'inherent', opcode, 2),
  ),
  ...[0x14, 0x15, 0xcd].map((opcode) => one('hcf', 'inherent', opcode, Infinity)),
  ...[0, 0x1000, 0x1100].flatMap((page) => {
    const prefix = page ? 1 : 0;
    return [
      one('xsta', 'immediate8', page + 0x87, 2 + prefix),
      one('xstb', 'immediate8', page + 0xc7, 2 + prefix),
      one(page === 0x1000 ? 'xsty' : 'xstx', 'immediate16', page + 0x8f, 3 + prefix),
      one(page === 0x1000 ? 'xsts' : 'xstu', 'immediate16', page + 0xcf, 3 + prefix),
    ];
  }),
  ...reading('xaddd', 'immediate16', 0x10c3, 5),
  ...reading('xaddu', 'immediate16', 0x11c3, 5),
  one('xandcc', 'immediate8', 0x38, 4),
  one('xres', 'inherent', 0x3e, 19),
  one('xswi2', 'inherent', 0x103e, 20),
  one('xfirq', 'inherent', 0x113e, 20),
  one('lbra', 'relative16', 0x1020, 6),
].map((instruction) => ({ ...instruction, undocumented: true }));

/** Every MC6809 opcode, once. */
export const instructions: readonly Instruction[] = [...documented, ...undocumented];

/** The datasheet's second names for some instructions. */
export const aliases: Readonly<Record<string, string>> = {
  lsl: 'asl',
  lsla: 'asla',
  lslb: 'aslb',
  bhs: 'bcc',
  blo: 'bcs',
  lbhs: 'lbcc',
  lblo: 'lbcs',
};

export type Modes = Partial<Record<Mode, Instruction>>;

function groupByMnemonic(): Map<string, Modes> {
  const groups = new Map<string, Modes>();
  for (const instruction of documented) {
    groups.set(instruction.mnemonic, {
      ...groups.get(instruction.mnemonic),
      [instruction.mode]: instruction,
    });
  }
  for (const [alias, mnemonic] of Object.entries(aliases)) groups.set(alias, { ...groups.get(mnemonic) });
  return groups;
}

/** The documented instructions by lower-case mnemonic, aliases included. */
export const mnemonics: ReadonlyMap<string, Modes> = groupByMnemonic();

export const opcodes: ReadonlyMap<number, Instruction> = new Map(
  instructions.map((instruction) => [instruction.opcode, instruction]),
);
