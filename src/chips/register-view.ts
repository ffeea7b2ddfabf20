/** A register, or some bits of one: the one description that the panes, expressions and breakpoints share. */
export interface RegisterView {
  /** Begins with the datasheet's name, and is unique among its siblings. */
  name: string;
  /** Another name for it in expressions. */
  alias?: string;
  value: number;
  bits: number;
  /** For a field: its lowest bit's place in the register. */
  low?: number;
  /** What the present value means: "screen at $0600". */
  meaning: string;
  /** The value is one that would go wrong on a real machine. */
  warning?: boolean;
  /** It moves with the beam, so a change is not worth marking. */
  live?: boolean;
  /** 0xRRGGBB. */
  swatches?: readonly number[];
  ports?: Ports;
  fields?: RegisterView[];
  /** The highest first. */
  namedBits?: NamedBit[];
  /** What an edit of some of its bits keeps of the others, where that is not `value`: a port's output register. */
  stored?: number;
  /** The value at any later time, with no side effect. Absent where it only follows from other registers. */
  read?: () => number;
  /** Sets the value, as a user's edit does. Absent where it cannot be set. */
  write?: (value: number) => void;
}

/** How the CPU reaches a register. */
export interface Ports {
  /** The usual one first, and then any mirrors. */
  addresses: readonly number[];
  /** Other registers' addresses, a write to which moves this one on. */
  advancedAt?: readonly number[];
  /** Where it shares them with other registers: whether an access would reach it now. */
  selected?: () => boolean;
  /** Where the other kind of access does nothing, or reaches another register. */
  only?: 'read' | 'write';
}

export const LONGEST_LABEL = 3;

export interface NamedBit {
  bit: number;
  /** At most LONGEST_LABEL characters. Empty for a bit with no use. */
  label: string;
  name: string;
  meaning: string;
  /** Why it cannot be flipped. */
  fixed?: string;
  /** Its name in expressions, after the chip's. */
  symbol?: string;
  /** Where it has some of its register's to itself. */
  ports?: Ports;
}

/** One chip: a scope in the Variables pane and a group in the register panel. */
export interface ChipView {
  name: string;
  kind: 'cpu' | 'pia' | 'sam' | 'vdg' | 'crtc' | 'board';
  /** The name of the board that it is on. */
  board?: string;
  summary: string;
  /** In place of `summary` where there is room for only 32 characters. */
  brief?: string;
  /** Something unusual that is no fault. */
  note?: string;
  swatches?: readonly number[];
  frame?: FrameShape;
  registers: RegisterView[];
}

/** Along one side of a CRTC's frame: across in characters, or down in the lines of one field. */
export interface FrameAxis {
  total: number;
  displayed: number;
  /** Absent where the counter never reaches it. It may run past `total`, and on from the start. */
  sync?: { start: number; length: number };
  beam: number;
}

/** The frame that R0–R9 make. */
export interface FrameShape {
  across: FrameAxis;
  down: FrameAxis;
}

export type Contents = Pick<RegisterView, 'value' | 'stored' | 'read' | 'write'>;

export type FieldView = RegisterView & { low: number };

export function contents(read: () => number, write?: (value: number) => void): Contents {
  return { value: read(), read, write };
}

/** The `bits` bits of a register from bit `low` up. It can be read and set where the register can. */
export function field(
  register: Contents,
  name: string,
  low: number,
  bits: number,
  meanings: readonly string[] | ((value: number) => string),
): FieldView {
  const mask = (1 << bits) - 1;
  const partOf = (whole: number): number => (whole >> low) & mask;
  const value = partOf(register.value);
  const { read, write, stored = register.value } = register;
  return {
    name,
    value,
    low,
    bits,
    meaning: typeof meanings === 'function' ? meanings(value) : meanings[value],
    stored: partOf(stored),
    read: read && (() => partOf(read())),
    write: write && ((changed) => write((stored & ~(mask << low)) | (changed << low))),
  };
}

export function fieldAt(fields: readonly FieldView[], bit: number): FieldView | undefined {
  return fields.find(({ low, bits }) => bit >= low && bit < low + bits);
}

/** `labels` is the row that a datasheet would draw, highest bit first: `- - BLK - VID COL - -`. */
export function labelledBits(fields: readonly FieldView[], labels: string): NamedBit[] {
  return labels.split(' ').map((label, index, { length }): NamedBit => {
    const bit = length - 1 - index;
    const part = fieldAt(fields, bit);
    if (!part) return { bit, label: '', name: `Bit ${bit}`, meaning: 'not used', fixed: 'it is not used' };
    const name = part.bits > 1 ? `${part.name}, bit ${bit - part.low}` : part.name;
    return { bit, label, name, meaning: part.meaning, fixed: part.write ? undefined : 'it is read-only' };
  });
}

export function labelledFields(
  fields: FieldView[],
  labels: string,
): Pick<RegisterView, 'fields' | 'namedBits'> {
  return { fields, namedBits: labelledBits(fields, labels) };
}

/** The bits' numbers, the highest first. */
export function bitNumbers(bits: number): number[] {
  return Array.from({ length: bits }, (_, index) => bits - 1 - index);
}

/** What a register means, given its fields. */
export function meaningOf(fields: readonly RegisterView[]): string {
  return fields.map(({ meaning }) => meaning).join(', ');
}

export function live<View extends RegisterView>(view: View): View {
  return { ...view, live: true };
}
