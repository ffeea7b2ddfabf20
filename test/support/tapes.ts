/** Tapes and recordings of them, made without the code under test. */

export function block(type, data) {
  const summed = [type, data.length, ...data];
  return [0x55, 0x3c, ...summed, summed.reduce((sum, byte) => sum + byte) & 0xff, 0x55];
}

export const leader = (length) => Array(length).fill(0x55);

/** From 0 to 1, the same for each seed. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

export function noise(length, seed = 1) {
  const random = seeded(seed);
  return Array.from({ length }, () => Math.floor(256 * random()));
}

/** Machine code at $4000, as the runs of bytes that lie between the pauses. */
export function tapeFile(name, data, { leaderBytes = 128, gapped = false } = {}) {
  const header = block(0, [...Buffer.from(name.padEnd(8)), 2, 0, gapped ? 0xff : 0, 0x40, 0, 0x40, 0]);
  const body = Array.from({ length: Math.ceil(data.length / 255) }, (_, index) =>
    block(1, data.slice(255 * index, 255 * (index + 1))),
  ).concat([block(0xff, [])]);
  return [header, ...(gapped ? body : [body.flat()])].map((run) => [...leader(leaderBytes), ...run]);
}

/** Every bit is moved this many places later. */
export const shifted = (bytes, bits) =>
  [...bytes, 0].map((byte, at) => ((byte << bits) | ((bytes[at - 1] ?? 0) >> (8 - bits))) & 0xff);

/**
 * Hiss, hum and the speed's drift are shares of the signal's; clicks are at full scale, and counted a second.
 * `lowPass` is the corner of a one-pole filter.
 */
export function record(runs, faults = {}) {
  const { rate = 22_050, gain = 0.5, square = false, pause = 0.5, offset = 0, lowPass = Infinity } = faults;
  const { speed = 1, drift = 0, hiss = 0, hum = 0, clicks = 0, clickSamples = 1, fade = 0 } = faults;
  const clean = [];
  for (const run of runs) {
    for (let count = 0; count < pause * rate; count++) clean.push(0);
    let turn = 0;
    for (const bit of run.flatMap((byte) => [0, 1, 2, 3, 4, 5, 6, 7].map((at) => (byte >> at) & 1))) {
      const step = ((bit ? 2400 : 1200) * speed * (1 + drift * Math.sin((3 * clean.length) / rate))) / rate;
      let phase = turn * step;
      for (; phase < 1; phase += step)
        clean.push(square ? Math.sign(0.5 - phase) || -1 : Math.sin(2 * Math.PI * phase));
      turn = (phase - 1) / step;
    }
  }
  const random = seeded(faults.seed ?? 1);
  const gaussian = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  let level = 0;
  const samples = Float32Array.from(clean, (sample, at) => {
    level += (sample - level) * (1 - Math.exp((-2 * Math.PI * lowPass) / rate));
    const signal = level * (1 - (fade * at) / clean.length);
    const others =
      (hiss && hiss * (square ? 1 : Math.SQRT1_2) * gaussian()) + hum * Math.sin((314 * at) / rate);
    return offset + gain * (signal + others);
  });
  for (let count = 0; count < (clicks * samples.length) / rate; count++) {
    const at = Math.floor(random() * samples.length);
    samples.fill(random() < 0.5 ? 1 : -1, at, at + clickSamples);
  }
  return samples;
}

/** The bytes of a sample, the encoding's number, and how to write one. */
const ENCODINGS = {
  8: [1, 1, (file, sample, at) => file.writeUInt8(Math.round(128 + 127 * sample), at)],
  16: [2, 1, (file, sample, at) => file.writeInt16LE(Math.round(0x7fff * sample), at)],
  24: [3, 1, (file, sample, at) => file.writeIntLE(Math.round(0x7fffff * sample), at, 3)],
  float: [4, 3, (file, sample, at) => file.writeFloatLE(sample, at)],
  double: [8, 3, (file, sample, at) => file.writeDoubleLE(sample, at)],
};

export function wavFile(channels, { rate = 22_050, encoding = 16 } = {}) {
  const [size, code, write] = ENCODINGS[encoding];
  const frame = size * channels.length;
  const file = Buffer.alloc(44 + frame * Math.max(...channels.map(({ length }) => length)));
  file.write('RIFF....WAVEfmt \x10\0\0\0................data');
  file.writeUInt32LE(file.length - 8, 4);
  file.writeUInt16LE(code, 20);
  file.writeUInt16LE(channels.length, 22);
  file.writeUInt32LE(rate, 24);
  file.writeUInt32LE(rate * frame, 28);
  file.writeUInt16LE(frame, 32);
  file.writeUInt16LE(8 * size, 34);
  file.writeUInt32LE(file.length - 44, 40);
  channels.forEach((samples, number) =>
    samples.forEach((sample, at) =>
      write(file, Math.max(-1, Math.min(1, sample)), 44 + at * frame + number * size),
    ),
  );
  return file;
}

/** Reads the next file to $5000 through the ROM, as CLOADM would, and returns A as 0 if it all came. */
export const LOADER = `
        ldx #$01DA
        stx $7E
        jsr [$A004]
        jsr [$A006]
        bne done
        ldx #$5000
gap     stx $7E
        lda #$34
        sta $FF21
        jsr [$A004]
next    jsr [$A006]
        bne done
        stx $7E
        tst $7C
        bmi done
        tst $01E4
        bne gap
        bra next
done    rts`;
