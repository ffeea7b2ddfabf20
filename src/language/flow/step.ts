import type { Placement } from '../../assembler/assembly';
import { isPrefix } from '../../isa/disassemble';
import { decodePostbyte, type DecodedPostbyte, indexedForms } from '../../isa/indexed-forms';
import { type Instruction, type Mode, opcodes } from '../../isa/instructions';

/** Where execution goes from an instruction. A `branch` may also go on to the next. */
export type Control = 'next' | 'branch' | 'jump' | 'call' | 'return';

/** One assembled instruction, in numbers: the disassembler's text would cost too much at every keystroke. */
export interface Step {
  placement: Placement;
  /** The placement's, in `Assembly.placements`. */
  index: number;
  mnemonic: string;
  mode: Mode;
  control: Control;
  /** An immediate value, an address, an index's signed offset, or the postbyte that names registers. */
  operand: number;
  indexed: DecodedPostbyte | undefined;
  /** What an extended, relative or PC-relative operand names, unless it is indirect. */
  address: number | undefined;
  /** The instruction that follows in memory. */
  next: Step | undefined;
  /** Of a branch, jump or call, if it is an instruction of the program. */
  target: Step | undefined;
  /** The program stores into its operand. */
  patched: boolean;
  /** The program stores into its opcode, or there is a faulty line at it or just after. */
  doubtful: boolean;
}

export const RETURN_SIZE = 2;
export const PC_BIT = 0x80;
const PC_CODE = 5;

function usualControl({ mnemonic, mode }: Instruction): Control {
  if (/^(?:jsr|l?bsr|swi.?)$/.test(mnemonic)) return 'call';
  if (/^(?:jmp|l?bra)$/.test(mnemonic)) return 'jump';
  if (/^rt[si]$/.test(mnemonic)) return 'return';
  return mode.startsWith('relative') && !mnemonic.endsWith('brn') ? 'branch' : 'next';
}

const KNOWN = new Map(
  [...opcodes].map(([opcode, instruction]) => [opcode, { instruction, control: usualControl(instruction) }]),
);
const POSTBYTES = Array.from({ length: 256 }, (_, postbyte) => decodePostbyte(postbyte));

/** Undefined unless the placement is exactly one documented instruction. */
export function decodeStep(bytes: Uint8Array, placement: Placement, index: number): Step | undefined {
  let at = placement.offset;
  const end = at + placement.length;
  const first = bytes[at++];
  const known = KNOWN.get(isPrefix(first) ? (first << 8) | bytes[at++] : first);
  if (!known || known.instruction.undocumented) return undefined;
  const { mnemonic, mode } = known.instruction;
  const postbyte = bytes[at];
  const indexed = mode === 'indexed' ? POSTBYTES[bytes[at++]] : undefined;
  if (known.instruction.bytes + (indexed?.form.bytes ?? 0) !== placement.length) return undefined;

  const form = indexed?.form;
  const relative =
    mode === 'relative8' ||
    mode === 'relative16' ||
    form === indexedForms.relative8 ||
    form === indexedForms.relative16;
  let operand = end - at === 2 ? (bytes[at] << 8) | bytes[at + 1] : end > at ? bytes[at] : 0;
  if (form === indexedForms.offset5) operand = (postbyte << 27) >> 27;
  else if (relative || (form && form !== indexedForms.extended))
    operand = end - at === 2 ? (operand << 16) >> 16 : (operand << 24) >> 24;
  let address = mode === 'extended' ? operand : undefined;
  if (relative && !indexed?.indirect) address = (placement.address + placement.length + operand) & 0xffff;

  return {
    placement,
    index,
    mnemonic,
    mode,
    control: loadsPc(mnemonic, mode, operand) ? (mnemonic === 'puls' ? 'return' : 'jump') : known.control,
    operand,
    indexed,
    address,
    next: undefined,
    target: undefined,
    patched: false,
    doubtful: false,
  };
}

function loadsPc(mnemonic: string, mode: Mode, postbyte: number): boolean {
  if (mode === 'registerList') return mnemonic.startsWith('pul') && (postbyte & PC_BIT) !== 0;
  if (mode !== 'registerPair') return false;
  return (postbyte & 15) === PC_CODE || (mnemonic === 'exg' && postbyte >> 4 === PC_CODE);
}

/** Whether execution can go straight on to the next instruction, or come back to it. */
export function goesOn({ control }: Step): boolean {
  return control !== 'jump' && control !== 'return';
}

/** The number that an immediate load or an LEA of a PC-relative address puts in its register. */
export function constantLoaded({ mnemonic, mode, operand, address, patched }: Step): number | undefined {
  if (patched) return undefined;
  if (mnemonic.startsWith('lea')) return address;
  return mnemonic.startsWith('ld') && mode.startsWith('immediate') ? operand : undefined;
}
