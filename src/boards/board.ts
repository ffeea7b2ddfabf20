import type { Display } from '../chips/picture';
import type { ChipView } from '../chips/register-view';

/** What a board sees of the machine that it is plugged into. */
export interface BoardHost {
  /** Periods of the machine's crystal since power-on. */
  ticks(): number;
  readonly ticksPerSecond: number;
  /** To be called when `Board.overlays` has a new answer, other than through `reset` or `restore`. */
  remap(): void;
}

/** Whole periods of a board's own clock since power-on. */
export function periodsOf(hertz: number, host: BoardHost): number {
  const { ticksPerSecond } = host;
  const ticks = host.ticks();
  // Whole seconds are taken out first: ticks times hertz would lose precision within a minute.
  const seconds = Math.floor(ticks / ticksPerSecond);
  return seconds * hertz + Math.floor(((ticks - seconds * ticksPerSecond) * hertz) / ticksPerSecond);
}

/** The first tick at which `periodsOf` gives this many. */
export function tickAfter(periods: number, hertz: number, { ticksPerSecond }: BoardHost): number {
  return (
    Math.floor(periods / hertz) * ticksPerSecond + Math.ceil(((periods % hertz) * ticksPerSecond) / hertz)
  );
}

/** Both ends are included. */
export interface AddressRange {
  first: number;
  last: number;
}

export function within(address: number, range?: AddressRange): boolean {
  return range !== undefined && address >= range.first && address <= range.last;
}

/** RAM on a board, as the debugger sees it. Call `Board.catchUp` before changing it. */
export interface BoardMemory {
  /** One lower-case word: "video". */
  name: string;
  bytes: Uint8Array;
  /** The byte that the CPU would reach now at an address, whether through a window or a port. */
  offsetAt: (address: number) => number | undefined;
}

/** A board keeps its own time: it catches up with `BoardHost.ticks` before anything reads or changes it. */
export interface Board<State = unknown> {
  /** The addresses in $FF40–$FFFF at which it answers. */
  readonly ports: AddressRange;
  /** Where below $FF00 it can put memory of its own, in whole pages of 256 bytes. */
  readonly window?: AddressRange;
  readonly display: Display;
  /** Its video RAM first. */
  readonly memories: readonly BoardMemory[];
  /** Whether it now answers at this address of its window, through `read`, `peek` and `write`. */
  overlays?(address: number): boolean;
  read(address: number): number;
  /** What `read` would give, with no side effect. */
  peek(address: number): number;
  write(address: number, value: number): void;
  /** The name of the register that a write to one of its ports would reach now. None for its memory's ports. */
  registerAt(address: number): string | undefined;
  /** The machine's reset line. */
  reset(): void;
  /** Brings the beam up to the present. The machine calls it once a frame. */
  catchUp(): void;
  /**
   * One sentence on why its memory and registers give a blank picture, and what to set. None if they do not,
   * or if they fill it with a colour on purpose. It may reuse the pixels of the display's `still`.
   */
  whyBlank(): string | undefined;
  inspect(): ChipView[];
  /** Plain data that shares nothing with the board and does not depend on when it last caught up. */
  save(): State;
  restore(state: State): void;
}

/** The one that answers at an address of the I/O page. */
export function boardAt(address: number, boards: readonly Board[]): Board | undefined {
  return boards.find(({ ports }) => within(address, ports));
}
