import { describe, expect, test } from 'vitest';
import { casFromRecording } from '../../src/formats/cas';
import { readWav } from '../../src/formats/wav';
import { folderWith } from '../support/command-line';
import { TestMachine } from '../support/test-machine';

/** Flips the bits of a port every 500 cycles. */
const tone = (setUp, port, bits) => `
        orcc #$50
        ${setUp}
flip    lda ${port}
        eora #${bits}
        sta ${port}
        ldb #96
hold    decb
        bne hold
        brn hold
        bra flip`;
const SOUND_ON = 'lda #$3C\n sta $FF23';

const peak = (samples) => samples.reduce((loudest, sample) => Math.max(loudest, Math.abs(sample)), 0);

function pitch({ samples, sampleRate }) {
  const rises = [...samples.keys()].filter(
    (at) => at > sampleRate / 4 && samples[at - 1] < 0 && samples[at] >= 0,
  );
  return ((rises.length - 1) * sampleRate) / (rises.at(-1) - rises[0]);
}

function listen(source, settings, files) {
  const dragon = new TestMachine(source, settings, files).runFrames(1);
  dragon.machine.peripherals.speaker.listen(true);
  return { samples: dragon.runFrames(50).machine.peripherals.speaker.take(), sampleRate: 48_000 };
}

describe('sound', () => {
  test.each([
    ['dragon32', 14_218_000 / 16 / 1000],
    ['coco2', 14_318_180 / 16 / 1000],
  ])("a tone in the WAV has the pitch that a %s's crystal gives", (machine, hertz) => {
    const { wyvern, read } = folderWith({ 'a.asm': ` org $4000\n${tone(SOUND_ON, '$FF20', '$FC')}` });
    wyvern('run', 'a.asm', '--machine', machine, '--frames', '100', '--audio', 'a.wav');
    const channel = readWav(read('a.wav')).channel([0]);
    expect(pitch({ ...channel, samples: channel.read(0, channel.length) })).toBeCloseTo(hertz, 1);
  });

  test('the DAC is heard only while sound is enabled and it is the source', () => {
    const loudness = (setUp) => peak(listen(tone(setUp, '$FF20', '$FC')).samples);
    expect(loudness(SOUND_ON)).toBeGreaterThan(0.25);
    expect([loudness('nop'), loudness(`${SOUND_ON}\n sta $FF03`)]).toEqual([0, 0]);
  });

  test('the one-bit output needs only its pin to be an output', () => {
    expect(peak(listen(tone('nop', '$FF22', 2)).samples)).toBe(0);
    expect(pitch(listen(tone('clr $FF23\n ldd #$FA34\n std $FF22', '$FF22', 2)))).toBeCloseTo(888.6, 0);
  });

  test('the tape is heard through the selector', () => {
    const source = ` ${SOUND_ON}\n sta $FF01\n sta $FF21\nidle bra idle`;
    expect(pitch(listen(source, { tape: 'a.cas' }, { '/project/a.cas': new Uint8Array(400) }))).toBeCloseTo(
      1200,
      0,
    );
  });
});

describe('tape', () => {
  /** Times each cycle between falls of the input, and stores bytes from the first $3C on. */
  const LOADER = `
        orcc #$50
        lda #$3C
        sta $FF21
        ldx #data
        clra
hunt    bsr bit
        cmpa #$3C
        bne hunt
byte    ldy #8
more    bsr bit
        leay -1,y
        bne more
        sta ,x+
        cmpx #data+3
        bne byte
        lda #$34
        sta $FF21
        rts
bit     pshs a
        clrb
low     incb
        lda $FF20
        lsra
        bcc low
high    incb
        lda $FF20
        lsra
        bcs high
        cmpb #42
        puls a
        rora
        rts
data    rmb 3`;
  const CAS = [0x55, 0x55, 0x55, 0x55, 0x3c, 0xc3, 0x00, 0xa7, 0x55];

  test("a program's own loader reads it", () => {
    const dragon = new TestMachine(LOADER, { tape: 'a.cas' }, { '/project/a.cas': CAS });
    expect(dragon.runToReturn().bytes('data', 3)).toEqual(CAS.slice(5, 8));
  });

  test('it stays put while the motor is off', () => {
    const dragon = new TestMachine(
      ` ldb #250\nwait sync\n decb\n bne wait\n${LOADER}`,
      { tape: 'a.cas' },
      { '/project/a.cas': CAS },
    );
    expect(dragon.runToReturn().bytes('data', 3)).toEqual(CAS.slice(5, 8));
  });

  const SAVER = (motor) => `
        orcc #$50
        lda #${motor}
        sta $FF21
        ldx #data
byte    lda ,x+
        ldy #8
bit     ldb #70
        lsra
        bcc cycle
        ldb #32
cycle   pshs d
        lda #$FC
        bsr half
        clra
        ldb 1,s
        bsr half
        puls d
        leay -1,y
        bne bit
        cmpx #data+${CAS.length}
        bne byte
        rts
half    sta $FF20
hold    decb
        bne hold
        rts
data    fcb ${CAS}`;

  test('what goes to the DAC is recorded while the motor runs', () => {
    const recording = (motor) =>
      new TestMachine(SAVER(motor)).runToReturn().machine.peripherals.tape.recording;
    expect([...casFromRecording(recording('$3C'))]).toEqual(CAS);
    expect(recording('$34')).toEqual([]);
  });

  test('a saved WAV loads again', () => {
    const { wyvern } = folderWith({
      'save.asm': ` org $4000\n${SAVER('$3C')}`,
      'load.asm': ` org $4000\n${LOADER.replace('data    rmb 3', 'data equ $7000')}`,
    });
    wyvern('run', 'save.asm', '--tape-out', 'a.wav');
    expect(wyvern('run', 'load.asm', '--tape', 'a.wav', '--dump', '0x7000:3').stdout).toBe(
      '$7000  C3 00 A7\n',
    );
  });
});

describe.each(['dragon32', 'coco2'])('the printer of a %s', (machine) => {
  const printed = (source) =>
    new TestMachine(source, { machine }).runFrames(30).machine.peripherals.printer.take();

  test('gets what is output to device -2', () => {
    const source =
      ' lda #-2\n sta $6F\n ldx #text\nnext lda ,x+\n beq idle\n jsr [$A002]\n bra next\nidle bra idle\ntext fcc /Hi ~U/\n fcb 13,10,33,0';
    expect(printed(source)).toBe('Hi ~U\n!');
  });

  test('prints nothing of a tone that toggles its line', () => {
    expect(printed(tone(SOUND_ON, '$FF20', '$FF'))).toBe('');
  });
});
