import type { PixelSource, Point } from '../../chips/picture';
import { beamPlaceName } from '../../debugger/breakpoints/beam-places';
import { videoMemory } from '../../debugger/picture/video-memory';
import type { PictureArguments, PictureBodies, PixelBody, PointBody } from '../../protocol/picture-messages';
import type { Pending } from '../request-router';
import { culpritBody } from './culprit-body';
import { inSlices } from './in-slices';
import type { RequestContext, RequestGroup } from './request-context';

/** From a pixel to its bytes and the lines that wrote them, and from a frame to what happened in it. */
export function pictureRequests(context: RequestContext): RequestGroup {
  let searches = 0;

  const pixelBody = (display: string, { unit, column, row, cell, bytes }: PixelSource): PixelBody => {
    const { machine, sources } = context.run.session;
    const memory = videoMemory(machine, display);
    return {
      unit,
      column,
      row,
      cell,
      bytes: bytes.map(({ offset, ...byte }) => {
        const address = memory.addressOf(offset);
        const label = address === undefined ? undefined : sources.describe(address);
        return { ...byte, address: memory.nameOf(offset), label };
      }),
    };
  };
  const beamBody = (display: string, point: Point): PointBody => {
    const beam = context.run.explainer.beamAt(display, point);
    return { beam, breakpoint: beam && beamPlaceName(display, beam) };
  };

  return {
    capabilities: {},
    handlers: {
      'wyvern/pixel': (args: PictureArguments<'wyvern/pixel'>): PictureBodies['wyvern/pixel'] => {
        const { display, view, ...point } = args;
        const source = context.run.explainer.pixel(display, view, point);
        return {
          pixel: source && pixelBody(display, source),
          ...beamBody(display, point),
        };
      },

      'wyvern/pixelWriters': async (
        args: PictureArguments<'wyvern/pixelWriters'>,
        request: Pending,
      ): Promise<PictureBodies['wyvern/pixelWriters']> => {
        const { display, view, ...point } = args;
        const { run } = context;
        const { explainer, session } = run;
        const source = explainer.pixel(display, view, point);
        const beam = beamBody(display, point);
        if (!source) return beam;
        const [pixel, { frames }, number] = [pixelBody(display, source), session.machine, ++searches];
        const beforeTick = view === 'beam' ? source.fetchedAt : undefined;
        const byByte = source.bytes.map(({ offset }) => explainer.lastWrite(display, offset, beforeTick));
        for (const [index, search] of byByte.entries()) {
          // A newer search abandons this one.
          const write = await inSlices(search, () => number === searches && !request.cancelled && !run.ended);
          pixel.bytes[index].write = write && {
            ...culpritBody(context, write),
            value: write.value,
            framesAgo: frames - write.frames,
          };
        }
        return { pixel, ...beam };
      },

      'wyvern/frameMarks': (
        args: PictureArguments<'wyvern/frameMarks'>,
      ): PictureBodies['wyvern/frameMarks'] => {
        const { marks, scan } = context.run.explainer.marks(args.display);
        return { scan, marks: marks.map((mark) => ({ ...mark, ...culpritBody(context, mark) })) };
      },
    },
  };
}
