export interface Rectangle {
  x: number;
  y: number;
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

/** A source of pictures: the VDG or a board. Nothing here changes the machine's state. */
export interface Display {
  /** As for `--display`. */
  readonly name: string;
  readonly title: string;
  /** While false the beam still moves, but draws nothing. */
  drawing: boolean;
  /** Grows by one whenever `lastFrame` changes. */
  framesDrawn(): number;
  /** The last whole frame that the beam drew. Its pixels are reused once the machine runs on. */
  lastFrame(): Picture;
  /** The frame that memory and the registers would give if they stayed as they are now. */
  still(): Picture;
  /** The rows of characters on show; none in a graphics mode. */
  text(): string[];
}
