/** A register, or some bits of one, as the Variables pane and the sidebar show it. */
export interface RegisterView {
  /** Begins with the datasheet's name, and is unique among its siblings. */
  name: string;
  value: number;
  bits: number;
  /** What the present value means: "screen at $0600". */
  meaning: string;
  /** The value is one that would go wrong on a real machine. */
  warning?: boolean;
  /** It moves with the beam, so a change is not worth marking. */
  live?: boolean;
  /** The addresses at which the CPU reads or writes it, for data breakpoints. */
  ports?: readonly number[];
  fields?: RegisterView[];
  /** Sets the value, as a user's edit does. Absent where it cannot be set. */
  write?: (value: number) => void;
}

/** One chip: a scope in the Variables pane and a group in the sidebar. */
export interface ChipView {
  name: string;
  summary: string;
  registers: RegisterView[];
}

/** The `bits` bits of a register from bit `low` up. It can be set where the register can. */
export function field(
  register: Pick<RegisterView, 'value' | 'write'>,
  name: string,
  low: number,
  bits: number,
  meanings: readonly string[] | ((value: number) => string),
): RegisterView {
  const mask = (1 << bits) - 1;
  const value = (register.value >> low) & mask;
  const { write } = register;
  return {
    name,
    value,
    bits,
    meaning: typeof meanings === 'function' ? meanings(value) : meanings[value],
    write: write && ((changed) => write((register.value & ~(mask << low)) | (changed << low))),
  };
}

/** What a register means, given its fields. */
export function meaningOf(fields: readonly RegisterView[]): string {
  return fields.map(({ meaning }) => meaning).join(', ');
}

export function live(view: RegisterView): RegisterView {
  return { ...view, live: true };
}
