import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BOARDS, cellDots, textBoard } from './text-board-rig';

describe.each(['dragon-plus', 'wordpak2', 'wordpak-rs'])('the picture of %s', (name) => {
  const letterA = [0x30, 0x78, 0xcc, 0xcc, 0xfc, 0xcc, 0xcc, 0, 0, 0];

  it('has the glyph at the top of the cell, and inverts the whole cell', () => {
    const { display, video } = textBoard(name);
    video.set([0x41, 0xc1]);
    const cell = (column) => letterA.map((_, line) => cellDots(display.still(), line, column));
    expect([cell(0), cell(1)]).toEqual([letterA, letterA.map((dots) => dots ^ 0xff)]);
    expect(display.text()[0].trimEnd()).toBe('AA');
  });

  it('wraps at 2 KB, but compares the cursor in 14 bits', () => {
    const { display, video, setRegister } = textBoard(name);
    video[0] = 0x41;
    Object.entries({ 10: 0, 12: 0x07, 13: 0xff }).forEach(([register, value]) =>
      setRegister(+register, value),
    );
    expect(cellDots(display.still(), 0, 1)).toBe(0x30);
    setRegister(14, 0x08);
    expect(cellDots(display.still(), 0, 1)).toBe(0xff);
  });
});

describe('the views', () => {
  it.each([
    ['dtda', '80×25, 18.43 kHz, 49.82 Hz', 720, 350],
    ['dragon-plus', '80×24, 15.59 kHz, 49.34 Hz', 640, 264],
    ['wordpak2', '80×24, 16.12 kHz, 59.72 Hz', 640, 240],
    ['wordpak-rs', '80×25, 15.98 kHz, 53.27 Hz', 640, 250],
  ])('of %s say %s, with no warning', (name, summary, width, height) => {
    const { board, display, row, wait, frame } = textBoard(name);
    wait(frame);
    expect(board.inspect()[0].summary).toBe(summary);
    expect(board.inspect()[0].registers.filter(({ warning }) => warning)).toEqual([]);
    expect(row('Resolution').meaning).toContain(`${width}×${height}`);
    expect(display.lastFrame().active).toMatchObject({ width, height });
  });

  it.each([
    ['R0', 0x71, ['Line rate', 'Frame rate']],
    ['R2', 0x62, ['R2 HSYNC position', 'Line rate']],
    ['R4', 0x30, ['Frame rate']],
    ['R7', 0x1b, ['R7 VSYNC position', 'Frame rate']],
  ])('warn when %s is edited to %i', (register, value, warned) => {
    const { board, row } = textBoard('dtda');
    row(register).write(value);
    const [{ summary, registers }] = board.inspect();
    expect(registers.filter(({ warning }) => warning).map(({ name }) => name)).toEqual(warned);
    expect(summary).toContain('no monitor would lock');
  });

  it('follow the beam', () => {
    const { row, wait } = textBoard('dtda');
    wait(882 * 31 + 9 * 5);
    expect(row('Counters')).toMatchObject({ live: true, value: 165, meaning: 'row 2, line 3, column 5' });
  });

  it("edit a variant's own bits", () => {
    const { row, display } = textBoard('dragon-plus');
    row('R8').fields[2].write(3);
    expect(row('R8')).toMatchObject({
      value: 0xe2,
      meaning: 'not interlaced, DE 2 characters late, cursor off',
    });
    row('R9').write(7);
    expect(display.still().active.height).toBe(192);
    expect(row('AR').meaning).toBe('selects R11 of the HD6845S');
  });
});

describe.each(Object.keys(BOARDS))('%s, given nonsense', (name) => {
  const byte = fc.oneof(fc.constantFrom(0, 1, 2, 3, 31, 255), fc.nat(255));
  const step = fc.record({ register: fc.nat(31), port: fc.nat(15), value: byte, dots: fc.nat(20_000) });
  const steps = fc.array(step, { minLength: 20, maxLength: 40 });
  const options = { seed: 6545, numRuns: 15 };
  const flat = (state) =>
    JSON.stringify(state, (_, part) =>
      part instanceof Uint8Array ? Buffer.from(part).toString('base64') : part,
    );

  function play({ board, setRegister, wait }, script) {
    const { first, last } = board.ports;
    return script.map(({ register, port, value, dots }) => {
      const address = first + (port % (last - first + 1));
      setRegister(register, value);
      board.write(address, value);
      if (board.overlays?.(dots)) board.write(dots, value);
      wait(dots);
      return board.read(address);
    });
  }

  it('makes bounded pictures and sensible views', () => {
    const property = fc.property(steps, (script) => {
      const rig = textBoard(name);
      play(rig, script);
      rig.wait(rig.frame * 5);
      for (const { width, height, pixels } of [rig.display.lastFrame(), rig.display.still()]) {
        expect(pixels.length).toBe(width * height);
        expect(pixels.length).toBeLessThan(1.5e6);
      }
      expect(JSON.stringify(rig.board.inspect())).not.toMatch(/NaN|Infinity|undefined(?! \()|null/);
    });
    fc.assert(property, options);
  });

  it('has the same future when restored in another board, whoever looks', () => {
    const property = fc.property(steps, steps, (past, future) => {
      const [original, other] = [textBoard(name), textBoard(name)];
      play(original, past);
      const state = original.board.save();
      other.host.now = original.host.now;
      const reads = play(original, future);
      other.display.drawing = false;
      other.board.restore(state);
      const watched = future.flatMap((next) => {
        other.board.inspect();
        for (let port = other.board.ports.first; port <= other.board.ports.last; port++)
          other.board.peek(port);
        return play(other, [next]);
      });
      expect(watched).toEqual(reads);
      expect(flat(other.board.save())).toBe(flat(original.board.save()));
      expect(Buffer.compare(other.display.still().pixels, original.display.still().pixels)).toBe(0);
    });
    fc.assert(property, options);
  });
});
