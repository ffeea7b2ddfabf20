import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nodeFiles } from '../../src/host/node/node-files';
import { SAMPLE_RATE } from '../../src/machine/peripherals/speaker';
import { build } from '../../src/project/build';
import { launch } from '../../src/project/launch';
import { BULK_BYTES, MOST_UPDATES } from '../../src/protocol/send-window';
import { SlowLink } from '../support/slow-link';

/** Noise, of which the second half differs from frame to frame. The palette holds its number. */
function frame(number, { display = 'vdg', height = 4, ...rest } = {}) {
  const noise = (seed) =>
    createHash('shake128', { outputLength: 50 * height })
      .update(seed)
      .digest();
  const pixels = new Uint8Array(Buffer.concat([noise(display), noise(`${number}`)]));
  return { kind: 'frame', display, picture: { width: 100, height, palette: [number], pixels }, ...rest };
}

/** 6 KB of changes a frame. */
const LARGE = { height: 120 };

const audio = (level) => ({ kind: 'audio', samples: new Float32Array(960).fill(level), sampleRate: 48_000 });
const numbers = ({ page }) => page.frame.map(({ picture }) => picture.palette[0]);

/** Returns the most frames by which the page was behind. */
function play(link, from, to, options?) {
  let behind = 0;
  for (let number = from; number < to; number++) {
    link.frame(frame(number, options));
    behind = Math.max(behind, number - (numbers(link).at(-1) ?? from));
  }
  return behind;
}

function listening(options?) {
  const link = new SlowLink(options);
  link.link.fromPage({ kind: 'listen', on: true });
  return link;
}

describe('the window', () => {
  test.each([0, 50, 150, 250])(
    'drops no frame over a round trip of %i ms, once it has opened',
    (roundTripMs) => {
      const link = new SlowLink({ roundTripMs });
      play(link, 0, 250, LARGE);
      link.wait(20);
      expect(numbers(link).filter((number) => number >= 150)).toHaveLength(100);
    },
  );

  test('drops no small frame for a page that stalls now and then', () => {
    const link = new SlowLink({ roundTripMs: 50 });
    for (let number = 0; number < 200; number++) {
      link.frozen = number % 20 < 10;
      link.frame(frame(number));
    }
    link.wait(20);
    expect(numbers(link)).toHaveLength(200);
  });

  test('opens again when the link has got longer', () => {
    const link = new SlowLink({ roundTripMs: 10 });
    play(link, 0, 50, LARGE);
    link.roundTripMs = 200;
    play(link, 50, 300, LARGE);
    link.wait(20);
    expect(numbers(link).filter((number) => number >= 200)).toHaveLength(100);
  });

  test('drops frames on a narrow link, which it keeps busy, and ends with the last', () => {
    const link = new SlowLink({ roundTripMs: 50, bytesPerSecond: 100_000 });
    play(link, 0, 100, LARGE);
    expect(play(link, 100, 600, LARGE)).toBeLessThan(20);
    expect(link.bytes / 12).toBeGreaterThan(85_000);
    link.wait(50);
    expect(link.page.frame.at(-1).picture).toEqual(frame(599, LARGE).picture);
  });

  test('sends only so much to a page that has frozen, and then the latest', () => {
    const link = listening();
    play(link, 0, 50);
    link.posted = [];
    link.frozen = true;
    for (let now = 50; now < 250; now++) link.frame(audio(0.5), { kind: 'timeline', now }, frame(now));
    expect(link.posted.length).toBeLessThanOrEqual(MOST_UPDATES);
    link.frozen = false;
    link.wait(5);
    expect([numbers(link).at(-1), link.page.timeline.at(-1).now]).toEqual([249, 249]);
    link.frame(audio(0.5));
    expect(link.page.sound.at(-1).gap).toBe('lost');
  });

  test('wants a receipt for only some frames while it has room', () => {
    const link = new SlowLink({ roundTripMs: 50 });
    play(link, 0, 200);
    expect(link.posted.filter(({ wantsReceipt }) => wantsReceipt).length).toBeLessThan(60);
  });

  test('never stays shut, however the page stalls', () => {
    const stalls = fc.array(fc.record({ frames: fc.nat(12), frozen: fc.boolean(), rest: fc.nat(8) }));
    const property = fc.property(fc.nat(300), stalls, (roundTripMs, steps) => {
      const link = new SlowLink({ roundTripMs });
      let sent = 0;
      for (const { frames, frozen, rest } of steps) {
        link.frozen = frozen;
        play(link, sent, (sent += frames), { height: 40 });
        link.wait(rest);
      }
      link.frozen = false;
      link.frame(frame(sent));
      link.wait(60);
      expect(numbers(link).at(-1)).toBe(sent);
    });
    fc.assert(property, { seed: 6883, numRuns: 60 });
  });

  test('counts bytes too', () => {
    const link = new SlowLink({ roundTripMs: 250 });
    play(link, 0, 150, { height: 1000 });
    link.wait(20);
    Object.assign(link, { frozen: true, bytes: 0 });
    play(link, 150, 170, { height: 1000 });
    expect(link.bytes).toBeLessThan(BULK_BYTES.most + 55_000);
  });
});

describe('a page never has a wrong picture', () => {
  test.each([
    ['reloads', (link) => link.reload()],
    ['loses its picture and does not say so', (link) => link.loseState()],
    ['gets a new session', (link) => link.newSession()],
    ['is hidden for a moment', ({ link }) => [false, true].forEach((visible) => link.setVisible(visible))],
    [
      'looks at another display for a moment',
      (link) => {
        link.fromPage({ kind: 'watch', displays: ['dtda'] });
        for (let count = 0; count < 6; count++) link.frame(frame(count, { display: 'dtda' }));
        link.fromPage({ kind: 'watch', displays: ['vdg'] });
      },
    ],
  ])('when it %s with frames in flight', (_, upset) => {
    const link = new SlowLink({ roundTripMs: 150 });
    play(link, 0, 30);
    upset(link);
    play(link, 30, 32);
    link.wait(30);
    for (const { display, picture } of link.page.frame)
      expect(picture).toEqual(frame(picture.palette[0], { display }).picture);
    expect(numbers(link).at(-1)).toBe(31);
  });

  test('when the session ends with no room for its last, or when it reloads afterwards', () => {
    const link = new SlowLink({ roundTripMs: 200 });
    const status = { kind: 'status', machine: 'Dragon 32' };
    link.frame(status);
    play(link, 0, 8, LARGE);
    link.link.detach();
    link.frame(frame(8));
    link.wait(20);
    expect(numbers(link)).toEqual([0, 7]);
    link.reload();
    link.wait(20);
    expect(link.page.frame.slice(2).map(({ picture }) => picture)).toEqual([frame(7, LARGE).picture]);
    expect(link.page.other).toEqual([status, { kind: 'ended' }, status, { kind: 'ended' }]);
  });
});

describe('what is posted', () => {
  test('is nothing for a still picture, silence, and a matrix that is not on show', () => {
    const link = listening();
    link.frame(frame(0));
    link.posted = [];
    for (let strobed = 0; strobed < 5; strobed++) link.frame(audio(0), { kind: 'matrix', strobed }, frame(0));
    expect(link.posted).toEqual([]);
    link.fromPage({ kind: 'watchMatrix', on: true });
    link.wait(1);
    expect(link.page.matrix).toEqual([{ kind: 'matrix', strobed: 4 }]);
  });

  test('is one message for all of a frame', () => {
    const link = listening();
    link.frame(audio(0.5), { kind: 'timeline' }, frame(0));
    expect(link.posted).toMatchObject([{ frame: {}, sounds: [{}], timeline: {} }]);
  });

  test('says how long a silence was', () => {
    const link = listening();
    for (const level of [0.5, 0.5, 0, 0, 0.5]) link.frame(audio(level));
    expect(link.page.sound.map(({ gap }) => gap)).toEqual(['lost', 0, 2 * 960]);
  });

  test('follows the beam over a picture that is the same', () => {
    const link = new SlowLink();
    const scans = [undefined, { beam: { x: 0, y: 1 } }, { beam: { x: 0, y: 2 } }, undefined];
    for (const scan of scans) link.frame(frame(0, { scan }));
    expect(link.page.frame.map(({ scan }) => scan)).toEqual(scans);
  });

  test('says why a picture is blank whenever that changes, and again after the session', () => {
    const link = new SlowLink();
    for (const blank of ['R1', 'R1', 'R6', undefined, 'R8']) link.frame(frame(0, { blank }));
    link.link.detach();
    link.reload();
    link.wait(5);
    expect(link.page.frame.map(({ blank }) => blank)).toEqual(['R1', 'R6', undefined, 'R8', 'R8']);
  });

  test('is under 20 KB for a second of Ember, which keeps its frame rate over 150 ms', () => {
    const { machine } = launch(
      build({ program: 'ember.asm' }, resolve('examples/ember'), nodeFiles),
      nodeFiles,
    );
    const [[vdg], { speaker }] = [machine.displays, machine.peripherals];
    const link = listening({ roundTripMs: 150 });
    vdg.drawing = true;
    speaker.listen(true);
    const seconds = 10;
    for (let count = 0; count < 50 * seconds; count++) {
      if (count % 25 === 0) machine.input({ kind: 'keys', down: ['SPACE', count % 50 ? 'UP' : 'DOWN'] });
      machine.run({ frames: machine.frames + 1 });
      link.frame(
        { kind: 'audio', samples: speaker.take(), sampleRate: SAMPLE_RATE },
        { kind: 'frame', display: 'vdg', picture: structuredClone(vdg.lastFrame()) },
      );
    }
    link.wait(10);
    expect(link.bytes / seconds).toBeLessThan(20_000);
    expect(link.page.frame.length).toBeGreaterThan(45 * seconds);
    expect(link.page.sound.length).toBeGreaterThan(15 * seconds);
    expect(Buffer.compare(link.page.frame.at(-1).picture.pixels, vdg.lastFrame().pixels)).toBe(0);
  });
});
