import { type Key, type KeyLayout, matrixPosition } from './keys';
import { KeyMatrix } from './matrix';
import { keysForSymbol } from './symbols';

/** A set of keys to hold down. */
interface Chord {
  keys: Key[];
  /** From text, which waits for as long as the program is not reading the keyboard at all. */
  typed: boolean;
}

export interface KeyboardState {
  /** The keys under the user's fingers. */
  held: Key[];
  /** The chord on the matrix, then those that wait. */
  chords: Chord[];
  /** Columns with a change that the program has not strobed yet. */
  unseenColumns: number;
  /** Falls of FS until the chord may give way, once it has been seen. */
  settling: number;
  /** What is left of the wait for it to be seen. */
  patience: number;
  scannedThisFrame: boolean;
  /** The columns read so far in this frame, and in all of the last. */
  columnsThisFrame: number;
  columnsLastFrame: number;
  framesScanned: number;
}

/** At least one whole frame: ROMs read a key again after 10 ms, to debounce it. */
const SETTLING_FRAMES = 2;
const PATIENCE = 100;
/** A program that reads the keyboard, but never this column, must not hold up the keys behind for long. */
const SCANNED_FRAME_COST = { held: 10, typed: 4 };

/** The matrix, and a queue in front of it that holds each change until the program has had time to see it. */
export class Keyboard {
  readonly matrix: KeyMatrix;
  private state: KeyboardState = {
    held: [],
    chords: [{ keys: [], typed: false }],
    unseenColumns: 0,
    settling: 0,
    patience: 0,
    scannedThisFrame: false,
    columnsThisFrame: 0,
    columnsLastFrame: 0,
    framesScanned: 0,
  };

  constructor(private readonly layout: KeyLayout) {
    this.matrix = new KeyMatrix(layout);
  }

  get down(): readonly Key[] {
    return this.state.chords[0].keys;
  }

  /** For how many frames running the program has read the matrix. */
  get framesScanned(): number {
    return this.state.framesScanned;
  }

  get columnsScanned(): number {
    return this.state.columnsLastFrame;
  }

  hold(keys: readonly Key[]): void {
    this.state.held = [...keys];
    this.state.chords.push({ keys: [...keys], typed: false });
    this.nextChord();
  }

  /** Characters that the machine has no key for are left out. */
  type(text: string): void {
    const { held, chords } = this.state;
    for (const character of text.replace(/\r\n?/g, '\n')) {
      const keys = keysForSymbol(character);
      if (keys) chords.push({ keys: [...held, ...keys], typed: true }, { keys: held, typed: true });
    }
    this.nextChord();
  }

  /** The program has read the matrix with these columns low. */
  scanned(columns: number): void {
    this.state.unseenColumns &= ~columns;
    this.state.scannedThisFrame = true;
    this.state.columnsThisFrame |= columns;
  }

  frameEnded(): void {
    const { state } = this;
    const { typed } = state.chords[0];
    if (state.unseenColumns) {
      if (state.scannedThisFrame)
        state.patience -= typed ? SCANNED_FRAME_COST.typed : SCANNED_FRAME_COST.held;
      else if (!typed) state.patience--;
      if (state.patience <= 0) state.unseenColumns = state.settling = 0;
    } else if (state.settling > 0) {
      state.settling--;
    }
    state.framesScanned = state.scannedThisFrame ? state.framesScanned + 1 : 0;
    state.scannedThisFrame = false;
    state.columnsLastFrame = state.columnsThisFrame;
    state.columnsThisFrame = 0;
    this.nextChord();
  }

  save(): KeyboardState {
    return copyOf(this.state);
  }

  restore(state: KeyboardState): void {
    this.state = copyOf(state);
    this.matrix.press(this.down);
  }

  private nextChord(): void {
    const { state } = this;
    while (state.chords.length > 1 && !state.unseenColumns && !state.settling) {
      const before = this.down;
      state.chords.shift();
      const changed = [...before, ...this.down].filter(
        (key) => before.includes(key) !== this.down.includes(key),
      );
      for (const key of changed) state.unseenColumns |= 1 << matrixPosition(key, this.layout).column;
      state.settling = changed.length ? SETTLING_FRAMES : 0;
      state.patience = PATIENCE;
      this.matrix.press(this.down);
    }
  }
}

/** Chords and lists of keys are never changed in place, so they can be shared. */
function copyOf(state: KeyboardState): KeyboardState {
  return { ...state, chords: [...state.chords] };
}
