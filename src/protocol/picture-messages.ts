/** Wyvern's requests about the picture. Points are pixels of a Picture, from the corner of its border. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as z from 'zod';
import { type PixelSource, type Point, type Scan, VDG_NAME } from '../chips/picture';
import type { BeamPosition } from '../chips/sweep';

/** Memory as it is now, or the frame as the beam has drawn it so far over the one before. */
export const PICTURE_VIEWS = ['memory', 'beam'] as const;
export type PictureView = (typeof PICTURE_VIEWS)[number];

const display = z.string().default(VDG_NAME);
const pixelArguments = z.object({
  display,
  view: z.enum(PICTURE_VIEWS).default('memory'),
  x: z.int(),
  y: z.int(),
});

/** The arguments of each. All can be made whether the machine is running or stopped. */
export const PICTURE_REQUESTS = {
  'wyvern/pixel': pixelArguments,
  'wyvern/pixelWriters': pixelArguments,
  'wyvern/frameMarks': z.object({ display }),
  'wyvern/frameBands': z.object({ display }),
};

export type PictureRequest = keyof typeof PICTURE_REQUESTS;
export type PictureArguments<Request extends PictureRequest> = z.output<(typeof PICTURE_REQUESTS)[Request]>;

export interface PictureBodies {
  'wyvern/pixel': PointBody;
  'wyvern/pixelWriters': PointBody;
  'wyvern/frameMarks': { marks: MarkBody[]; scan: Scan };
  'wyvern/frameBands': { bands: BandBody[]; scan: Scan };
}

export interface SourceLine {
  source?: DebugProtocol.Source;
  line?: number;
}

/** An unbroken time in one routine, and the scan lines that passed meanwhile. */
export interface BandBody extends SourceLine {
  name: string;
  kind: 'routine' | 'interrupt' | 'idle';
  /** In lines from the top of the scan; the fraction is the way along the line. */
  from: number;
  to: number;
  cycles: number;
}

export interface PointBody {
  /** Absent for the border and the blanking. */
  pixel?: PixelBody;
  /** Where the display's beam passes the point. Absent, as is `breakpoint`, if it does not. */
  beam?: BeamPosition;
  /** The name of the function breakpoint that stops there: `beam dtda 120,30`. */
  breakpoint?: string;
}

export interface PlaceBody extends SourceLine {
  address: number;
  label?: string;
}

export interface CulpritBody {
  by: PlaceBody;
  caller?: PlaceBody;
  /** As `wyvern/goToCycle` takes them. */
  cycles: number;
}

export interface ByteBody {
  /** `$0400` or `dtda.video:$0000`. */
  address: string;
  label?: string;
  value: number;
  /** The bits that make the pixel, as a mask. */
  bits: number;
  role?: string;
  /** Only from `wyvern/pixelWriters`, and only if there was one in the history. */
  write?: CulpritBody & { value: number; framesAgo: number };
}

export interface PixelBody extends Pick<PixelSource, 'unit' | 'column' | 'row' | 'cell'> {
  bytes: ByteBody[];
}

export type EventKind = 'pia0' | 'pia1' | 'sam' | 'board' | 'interrupt';

export interface MarkBody extends CulpritBody, Point {
  kind: EventKind;
  text: string;
}
