import type { Mc6847, VdgObserver } from '../../chips/mc6847/mc6847';
import { Data, isWide, Pin, semigraphicsBit } from '../../chips/mc6847/modes';
import { ACTIVE_AREA, ACTIVE_SLOTS, FIRST_PICTURE_LINE, SLOT_PIXELS } from '../../chips/mc6847/timing';
import type { Mc6883 } from '../../chips/mc6883/mc6883';
import type { Probe } from '../../chips/picture';

/** Ties a pixel to the fetch that fed it and to the mode in which it was shown, which may have changed since. */
export function probeObserver(probe: Probe, vdg: Mc6847, sam: Mc6883, now: () => number): VdgObserver {
  const [x, y] = [probe.x - ACTIVE_AREA.x, probe.y - ACTIVE_AREA.y];
  const slot = x >> 3;
  const fetches = new Array<{ offset: number; fetchedAt: number } | undefined>(ACTIVE_SLOTS);
  const onProbedLine = (): boolean => vdg.line - FIRST_PICTURE_LINE === probe.y;

  const fetched: VdgObserver['fetched'] = (into, step, first, count) => {
    if (!onProbedLine()) return;
    for (let i = 0; i < count; i++) {
      const at = into + i * step;
      // In a wide mode the bus holds the byte through the next slot.
      fetches.fill({ offset: first + i, fetchedAt: now() }, at, at + step);
    }
  };
  const shown: VdgObserver['shown'] = (from, to, row, latched) => {
    if (!onProbedLine() || slot < from || slot >= to) return;
    const { pins } = vdg;
    const wide = isWide(pins) ? 1 : 0;
    const fetch = fetches[slot | wide];
    if (!fetch) return;
    const data = latched[slot | wide];
    const { unit, dots, bits } = partOfByte(pins, data, row, (x >> wide) & 7);
    const { counterMode } = sam;
    const [width, height] = [SLOT_PIXELS << wide, counterMode.x * counterMode.y];
    probe.source = {
      unit,
      column: Math.floor((x >> wide) / dots),
      row: Math.floor(y / height),
      bytes: [{ offset: fetch.offset, value: data & 0xff, bits }],
      cell: { x: probe.x - (x % width), y: probe.y - (y % height), width, height },
      fetchedAt: fetch.fetchedAt,
    };
  };
  return { fetched, shown };
}

/** `dot` is which eighth of the byte's width the pixel is in. */
function partOfByte(
  pins: number,
  data: number,
  row: number,
  dot: number,
): { unit: 'pixel' | 'character'; dots: number; bits: number } {
  if (pins & Pin.Graphics) {
    return pins & Pin.Gm0
      ? { unit: 'pixel', dots: 1, bits: 0x80 >> dot }
      : { unit: 'pixel', dots: 2, bits: 0xc0 >> (dot & 6) };
  }
  const bits = data & Data.Semigraphics ? semigraphicsBit(data, row, dot) : 0xff;
  return { unit: 'character', dots: 8, bits };
}
