import { hex16, hex8 } from '../base/hex';
import { decodePostbyte, indexedForms } from './indexed-forms';
import { type Instruction, opcodes } from './instructions';
import { pairCodes, stackedBytes, stackedRegisters } from './register-codes';

export interface Disassembly {
  length: number;
  /** Mnemonic and operand: `lda 5,x`. Bytes that make no instruction are an `fcb`. */
  text: string;
  mnemonic: string;
  operand: string;
  bytes: number[];
  /** Absent for an `fcb`, like `cycles`. */
  instruction?: Instruction;
  /** The fewest, with those of the indexed form or register list. */
  cycles?: number;
  /** The address that a branch, an extended operand or a PC-relative one names. */
  target?: number;
  /** The opcode or its postbyte is not in the datasheet. */
  undocumented: boolean;
}

interface Operand {
  text: string;
  target?: number;
  extraCycles?: number;
  undocumented?: boolean;
}

type Labeller = (address: number) => string | undefined;

class Reader {
  readonly bytes: number[] = [];

  constructor(
    private readonly peek: (address: number) => number,
    private readonly start: number,
  ) {}

  get address(): number {
    return (this.start + this.bytes.length) & 0xffff;
  }

  unsigned(size: number): number {
    let value = 0;
    for (let count = 0; count < size; count++) {
      const byte = this.peek(this.address);
      this.bytes.push(byte);
      value = (value << 8) | byte;
    }
    return value;
  }

  signed(size: number): number {
    const shift = 32 - 8 * size;
    return (this.unsigned(size) << shift) >> shift;
  }

  relative(size: number): number {
    const offset = this.signed(size);
    return (this.address + offset) & 0xffff;
  }
}

function named(target: number, label?: Labeller): Operand {
  return { text: label?.(target) ?? hex16(target), target };
}

/** Carries a size mark wherever an assembler could choose a shorter form. */
function constantOffset(offset: number, bytes: number, indirect: boolean, label?: Labeller): string {
  if (bytes === 0) return offset === 0 ? '<<0' : String(offset);
  if (bytes === 1)
    return `${offset === 0 || (!indirect && offset >= -16 && offset < 16) ? '<' : ''}${offset}`;
  return offset >= -128 && offset < 128 ? `>${offset}` : named(offset & 0xffff, label).text;
}

function indexedOperand(reader: Reader, label?: Labeller): Operand | undefined {
  const postbyte = reader.unsigned(1);
  const decoded = decodePostbyte(postbyte);
  if (!decoded) return undefined;
  const { form, register, indirect, cycles, undocumented } = decoded;
  let offset: Operand = { text: '' };
  if (form === indexedForms.extended) {
    offset = named(reader.unsigned(2), label);
  } else if (form === indexedForms.relative8 || form === indexedForms.relative16) {
    offset = named(reader.relative(form.bytes), label);
    offset.text = (form.bytes === 1 ? '<' : '>') + offset.text;
  } else if (form.syntax === 'n,R') {
    const value = form.bytes ? reader.signed(form.bytes) : (postbyte << 27) >> 27;
    offset.text = constantOffset(value, form.bytes, indirect, label);
  }
  const text = form.syntax.replace(/[nR]/g, (letter) => (letter === 'R' ? register : offset.text));
  return { text: indirect ? `[${text}]` : text, target: offset.target, extraCycles: cycles, undocumented };
}

function pairOperand(postbyte: number): Operand {
  const codes = [postbyte >> 4, postbyte & 15];
  const names = codes.map((code) => [...pairCodes].find((entry) => entry[1] === code)?.[0]);
  return {
    text: names.map((name, index) => name ?? codes[index]).join(','),
    undocumented: names.includes(undefined) || codes[0] < 8 !== codes[1] < 8,
  };
}

function listOperand(opcode: number, postbyte: number): Operand {
  const names = stackedRegisters(opcode).filter((_, bit) => postbyte & (1 << bit));
  return { text: names.join(',') || '#0', extraCycles: stackedBytes(postbyte) };
}

function readOperand(instruction: Instruction, reader: Reader, label?: Labeller): Operand | undefined {
  switch (instruction.mode) {
    case 'inherent':
      return { text: '' };
    case 'immediate8':
      return { text: `#${hex8(reader.unsigned(1))}` };
    case 'immediate16':
      return { text: `#${hex16(reader.unsigned(2))}` };
    case 'direct':
      return { text: `<${hex8(reader.unsigned(1))}` };
    case 'extended': {
      const target = reader.unsigned(2);
      return { text: (target < 0x100 ? '>' : '') + named(target, label).text, target };
    }
    case 'relative8':
      return named(reader.relative(1), label);
    case 'relative16':
      return named(reader.relative(2), label);
    case 'indexed':
      return indexedOperand(reader, label);
    case 'registerPair':
      return pairOperand(reader.unsigned(1));
    case 'registerList':
      return listOperand(instruction.opcode, reader.unsigned(1));
  }
}

export function isPrefix(byte: number): boolean {
  return byte === 0x10 || byte === 0x11;
}

/** Decodes the instruction at `address`. `label` may name the addresses in its operand. */
export function disassemble(
  peek: (address: number) => number,
  address: number,
  label?: Labeller,
): Disassembly {
  const reader = new Reader(peek, address);
  const first = reader.unsigned(1);
  const instruction = opcodes.get(isPrefix(first) ? (first << 8) | reader.unsigned(1) : first);
  const operand = instruction && readOperand(instruction, reader, label);
  if (!instruction || !operand) {
    // A prefix with no opcode on its page stands alone, as the CPU goes on with the next byte.
    const bytes = instruction ? reader.bytes : [first];
    const list = bytes.map(hex8).join(',');
    return {
      length: bytes.length,
      text: `fcb ${list}`,
      mnemonic: 'fcb',
      operand: list,
      bytes,
      undocumented: true,
    };
  }
  return {
    length: reader.bytes.length,
    text: `${instruction.mnemonic} ${operand.text}`.trimEnd(),
    mnemonic: instruction.mnemonic,
    operand: operand.text,
    bytes: reader.bytes,
    instruction,
    cycles: instruction.cycles + (operand.extraCycles ?? 0),
    target: operand.target,
    undocumented: instruction.undocumented || operand.undocumented === true,
  };
}
