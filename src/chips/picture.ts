import type { Sweep } from './sweep';

export interface Point {
  x: number;
  y: number;
}

export interface Rectangle extends Point {
  width: number;
  height: number;
}

/** One frame, border included. */
export interface Picture {
  width: number;
  height: number;
  /** Indexes into `palette`, row by row. */
  pixels: Uint8Array;
  /** 0xRRGGBB. */
  palette: readonly number[];
  /** The part inside the border. */
  active: Rectangle;
  /** A pixel's width over its height on the monitor. */
  pixelAspect: number;
}

export interface FetchedByte {
  /** In the machine's RAM for the VDG; otherwise in the board's video RAM. */
  offset: number;
  value: number;
  /** The bits that make the pixel, as a mask. */
  bits: number;
  /** Where a pixel has more than one byte: "attribute". */
  role?: string;
}

/** What a pixel of a picture was made from. */
export interface PixelSource {
  /** What `column` and `row` count, in the mode that the pixel was drawn in. */
  unit: 'pixel' | 'character';
  column: number;
  row: number;
  bytes: FetchedByte[];
  /** The part of the picture that the bytes make. */
  cell: Rectangle;
  /** The machine's tick by which the bytes had been read. Writes that changed them before it came in time. */
  fetchedAt: number;
}

/** A pixel of a picture, whose source is filled in whenever it is drawn from memory. */
export interface Probe extends Readonly<Point> {
  source?: PixelSource;
}

/** The beam's whole path, in the picture's coordinates. */
export interface Scan {
  /** A row for each line, blanking and all. */
  area: Rectangle;
  beam: Point;
  /** The time that a frame takes. */
  seconds: number;
}

export const VDG_NAME = 'vdg';

/** A source of pictures: the VDG or a board. Nothing here changes the machine's state. */
export interface Display {
  /** As for `--display`. */
  readonly name: string;
  readonly title: string;
  readonly sweep: Sweep;
  /** While false the beam still moves, but draws nothing. */
  drawing: boolean;
  /** Grows by one whenever `lastFrame` changes. */
  framesDrawn(): number;
  /** The last whole frame that the beam drew. Its pixels are reused once the machine runs on. */
  lastFrame(): Picture;
  /** The frame that memory and the registers would give if they stayed as they are now. */
  still(probe?: Probe): Picture;
  /** What the beam has drawn of the frame in hand, over the last whole one. */
  frameSoFar(): Picture;
  /** Forgets the frames that have been drawn. */
  erase(): void;
  /** Sets the probe that the beam fills in, or takes it away. */
  follow(probe: Probe | undefined): void;
  scan(): Scan;
  /** The rows of characters on show; none in a graphics mode. */
  text(): string[];
}
