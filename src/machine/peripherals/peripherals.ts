/**
 * What is plugged into the PIAs.
 *
 *            PIA0 ($FF00, IRQ)                       PIA1 ($FF20, FIRQ)
 *   port A   0-6 key rows, 0-1 fire, 7 comparator    0 tape in, 1 printer, 2-7 DAC
 *   port B   key columns, a Dragon's printer data    0 printer busy, 1 sound, 2 RAM size or ROM, 3-7 VDG mode
 *   C1       A: HS, B: FS                            A: printer acknowledge, B: cartridge
 *   C2       joystick axis and sound source          A: tape motor, B: sound enable
 */
import { Mc6821, type Mc6821State } from '../../chips/mc6821/mc6821';
import type { Clock } from '../clock';
import { Keyboard, type KeyboardState } from '../keyboard/keyboard';
import type { LowLines } from '../keyboard/matrix';
import type { Model } from '../models';
import { Joysticks, type JoysticksState } from './joysticks';
import { Printer, type PrinterState } from './printer';
import { SoundSource, Speaker } from './speaker';
import { type Recording, Tape, type TapeState } from './tape';

export interface PeripheralsState {
  pia0: Mc6821State;
  pia1: Mc6821State;
  keyboard: KeyboardState;
  joysticks: JoysticksState;
  tape: TapeState;
  printer: PrinterState;
}

const SELECTOR_INPUTS = [SoundSource.Dac, SoundSource.Tape, SoundSource.Cartridge, SoundSource.Nothing];

export class Peripherals {
  readonly pia0: Mc6821;
  readonly pia1: Mc6821;
  readonly keyboard: Keyboard;
  readonly joysticks = new Joysticks();
  readonly tape: Tape;
  readonly speaker: Speaker;
  readonly printer: Printer;

  /** `modeChanged` is told when PIA1's port B, which leads back to the mainboard, may have changed. */
  constructor(
    private readonly clock: Clock,
    private readonly model: Model,
    ticksPerSecond: number,
    tape: Recording | undefined,
    modeChanged: () => void,
  ) {
    this.keyboard = new Keyboard(model.keyLayout);
    this.tape = new Tape(clock, ticksPerSecond, tape);
    this.speaker = new Speaker(clock, ticksPerSecond, this.tape, {
      source: () => this.soundSource(),
      dac: () => this.dac,
      oneBit: () => (this.pia1.b.drivenHigh & 0x02) !== 0,
    });
    this.printer = new Printer(clock, ticksPerSecond);

    const scanned = (): void => this.keyboard.scanned(this.keyLines().columns);
    const changed = (): void => this.speaker.inputsChanged();
    this.pia0 = new Mc6821(
      {
        inputs: () => (~this.keyLines().rows & 0x7f) | (this.comparator() ? 0x80 : 0),
        sampled: scanned,
        changed,
      },
      {
        inputs: () => ~this.keyLines().columns & 0xff,
        // With the rows driven, a read of the columns is a scan in the other direction.
        sampled: () => {
          if (this.pia0.a.direction) scanned();
        },
        changed,
      },
    );
    this.pia1 = new Mc6821(
      // The tape's comparator inverts.
      {
        inputs: () => (this.tape.playsHigh(this.clock.ticks) ? 0xfe : 0xff),
        changed: () => this.driveOutputs(),
      },
      {
        inputs: () => (this.ramSizeLink() ? 0x04 : 0),
        changed: () => {
          changed();
          modeChanged();
        },
      },
    );
  }

  /** The key columns that are driven low, as 1 bits. */
  get strobedColumns(): number {
    return ~this.pia0.b.pulledUp & 0xff;
  }

  save(): PeripheralsState {
    return {
      pia0: this.pia0.save(),
      pia1: this.pia1.save(),
      keyboard: this.keyboard.save(),
      joysticks: this.joysticks.save(),
      tape: this.tape.save(),
      printer: this.printer.save(),
    };
  }

  restore(state: PeripheralsState): void {
    this.pia0.restore(state.pia0);
    this.pia1.restore(state.pia1);
    this.keyboard.restore(state.keyboard);
    this.joysticks.restore(state.joysticks);
    this.tape.restore(state.tape);
    this.printer.restore(state.printer);
    this.speaker.restart();
  }

  private get dac(): number {
    return this.pia1.a.pulledUp >> 2;
  }

  private keyLines(): LowLines {
    const rows = (~this.pia0.a.pulledUp & 0x7f) | this.joysticks.buttons;
    return this.keyboard.matrix.spread(rows, this.strobedColumns);
  }

  private comparator(): boolean {
    return this.joysticks.axis(this.pia0.b.c2, this.pia0.a.c2) >= this.dac;
  }

  /** PIA1's PB2 as an input: tied low on a Dragon 32, pulled up on a 64, and joined to PIA0's PB6 on a 64K CoCo. */
  private ramSizeLink(): boolean {
    const { name } = this.model;
    return name === 'coco2' ? (this.pia0.b.drivenHigh & 0x40) !== 0 : name === 'dragon64';
  }

  /** PIA1's side A leads to the tape and the printer as well as the sound. */
  private driveOutputs(): void {
    const { pia0, pia1, printer } = this;
    this.speaker.inputsChanged();
    this.tape.drive(pia1.a.drivesC2High, this.dac >= 32);

    const printerLine = (pia1.a.pulledUp & 0x02) !== 0;
    if (this.model.family === 'coco') {
      printer.serialLine(printerLine);
    } else if (printer.strobe(printerLine, pia0.b.pulledUp)) {
      pia1.a.setC1(false);
      pia1.a.setC1(true);
    }
  }

  private soundSource(): SoundSource {
    const { pia0, pia1 } = this;
    return pia1.b.drivesC2High
      ? SELECTOR_INPUTS[(pia0.b.c2 ? 2 : 0) + (pia0.a.c2 ? 1 : 0)]
      : SoundSource.Nothing;
  }
}
