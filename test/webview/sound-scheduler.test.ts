import { expect, test } from 'vitest';
import { LEAD, SoundScheduler } from '../../webview/sound/sound-scheduler';

const [RATE, CHUNK, PITCH] = [48_000, 960, 110];

/** Plays a cosine whose chunk `n` arrives at `arrival(n)` seconds, and mixes what Web Audio would. */
function listen(chunks, arrival, outputRate = 44_100, lostBefore = 0) {
  const scheduler = new SoundScheduler(outputRate);
  const placed = [];
  for (let n = 0; n < chunks; n++) {
    const wave = (_, index) => Math.cos((2 * Math.PI * PITCH * (n * CHUNK + index)) / RATE);
    const now = arrival(n) * outputRate;
    const samples = Float32Array.from({ length: CHUNK }, wave);
    const placement = scheduler.place({ samples, sampleRate: RATE, gap: n === lostBefore ? 'lost' : 0 }, now);
    if (placement) placed.push({ ...placement, lead: (placement.start - now) / outputRate });
  }
  const output = new Float32Array(placed.at(-1).start + outputRate);
  placed.forEach(({ start, samples, tail }, n) => {
    const heard = placed[n + 1]?.continues ? samples : [...samples, ...tail];
    heard.forEach((sample, index) => (output[start + index] += sample));
  });
  let steepest = 0;
  for (let index = 1; index < output.length; index++) {
    steepest = Math.max(steepest, Math.abs(output[index] - output[index - 1]));
  }
  const leads = placed.map(({ lead }) => lead);
  return { output, steepest, leads, starts: placed.filter(({ continues }) => !continues).length };
}

/** The cosine's own steepest step is 0.016, and a ramp adds 0.005. */
const CLICK = 0.021;

test.each([44_100, 48_000, 96_000])('uneven chunks make one smooth tone at %i Hz', (rate) => {
  const { output, steepest, starts } = listen(200, (n) => (n - (n % 3)) / 50, rate);
  expect(starts).toBe(1);
  expect(steepest).toBeLessThan(CLICK);
  const second = output.subarray(rate, 2 * rate);
  const rises = second.filter((sample, index) => sample >= 0 && second[index - 1] < 0).length;
  expect(Math.abs(rises - PITCH)).toBeLessThanOrEqual(1);
});

test('a gap ramps down and up again', () => {
  const { steepest, starts } = listen(40, (n) => n / 50 + (n < 20 ? 0 : 0.3));
  expect(starts).toBe(2);
  expect(steepest).toBeLessThan(CLICK);
});

test('a backlog is dropped without a click, and the delay comes back down', () => {
  const { steepest, leads } = listen(150, (n) => (n < 20 ? n : Math.max(70, n)) / 50);
  expect(steepest).toBeLessThan(CLICK);
  expect(Math.max(...leads)).toBeLessThanOrEqual(LEAD.most);
  expect(leads.at(-1)).toBeCloseTo(LEAD.wanted, 1);
});

test.each([0.997, 1.003])('a clock at %f of ours never breaks the stream', (pace) => {
  const { starts, leads } = listen(4000, (n) => (n / 50) * pace, 8000);
  expect(starts).toBe(1);
  expect(Math.abs(leads.at(-1) - LEAD.wanted)).toBeLessThan(0.035);
});

test('sound that follows a loss ramps down and up, though it comes in time', () => {
  const { steepest, starts } = listen(40, (n) => n / 50, 44_100, 20);
  expect(starts).toBe(2);
  expect(steepest).toBeLessThan(CLICK);
});

/** Two beeps with a rest of some chunks between them. The second comes `late`, in seconds. */
function beeps(rest, late) {
  const scheduler = new SoundScheduler(RATE);
  const beep = { samples: new Float32Array(CHUNK).fill(0.5, 1, 10), sampleRate: RATE };
  const now = (1 + rest) * CHUNK + late * RATE;
  const first = scheduler.place({ ...beep, gap: 'lost' }, 0);
  return { first, second: scheduler.place({ ...beep, gap: rest * CHUNK }, now), now };
}

test.each([-0.04, 0.04])('a short rest keeps its length when what ends it is %f s late', (late) => {
  const { first, second } = beeps(10, late);
  expect(second.start - first.start).toBe(11 * CHUNK);
  expect(Math.max(...second.samples)).toBe(0.5);
});

test.each([-0.5, 0.5])('a long rest makes up for clocks that have drifted by %f s', (drift) => {
  const { second, now } = beeps(5000, drift);
  expect((second.start - now) / RATE).toBeCloseTo(LEAD.wanted);
  expect(Math.max(...second.samples)).toBe(0.5);
});
