/** Wyvern's requests about the picture. Points are pixels of a Picture, from the corner of its border. */
import * as z from 'zod';
import type { PixelSource, Point, Scan } from '../chips/picture';
import type { EventKind } from '../debugger/picture/frame-events';
import { PICTURE_VIEWS } from '../debugger/picture/picture-explainer';
import type { Band } from '../debugger/profile/bands';
import type { SourceLine } from './client-positions';

const display = z.string().default('vdg');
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

export type BandBody = Omit<Band, 'at'> & SourceLine;

export interface PointBody {
  /** Absent for the border and the blanking. */
  pixel?: PixelBody;
  /** On the VDG, the point as a beam breakpoint names it. */
  beam?: { line: number; cycle: number };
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

export interface PixelBody extends Pick<PixelSource, 'unit' | 'column' | 'row'> {
  bytes: ByteBody[];
}

export interface MarkBody extends CulpritBody, Point {
  kind: EventKind;
  text: string;
}
