import { Mc6845, type Mc6845State } from '../../chips/mc6845/mc6845';
import { counterViews } from '../../chips/mc6845/counter-views';
import { Register } from '../../chips/mc6845/registers';
import { frameShape, linesPerField } from '../../chips/mc6845/timing';
import { registerViews } from '../../chips/mc6845/views';
import type { Display, Picture, Probe, Scan } from '../../chips/picture';
import type { ChipView, RegisterView } from '../../chips/register-view';
import { type BoardHost, periodsOf } from '../board';
import type { BoardLabel } from '../board-type';
import { Beam } from './beam';
import { BORDER_HEIGHT, BORDER_WIDTH } from './frame';
import { screenText } from './screen-text';
import { describeTiming } from './timing-views';
import type { VideoCircuit } from './video-circuit';

export interface CrtcDisplayState {
  crtc: Mc6845State;
  dotsScanned: number;
}

/** What every CRTC board has: the chip, running on the board's own crystal, and the pictures it makes. */
export class CrtcDisplay implements Display {
  readonly name: string;
  readonly title: string;
  readonly crtc: Mc6845;
  /** Periods of the dot clock from power-on to the start of the CRTC's present character. */
  private dotsScanned = 0;
  private readonly beam: Beam;
  private stillBeam: Beam | undefined;
  private beamOn = true;

  constructor(
    label: BoardLabel,
    private readonly host: BoardHost,
    private readonly circuit: VideoCircuit,
  ) {
    this.name = label.name;
    this.title = label.title;
    this.crtc = new Mc6845(circuit.variant);
    this.beam = new Beam(circuit, () => host.ticks());
  }

  get drawing(): boolean {
    return this.beamOn;
  }

  set drawing(on: boolean) {
    if (on === this.beamOn) return;
    this.catchUp();
    this.beamOn = on;
  }

  catchUp(): void {
    const { dotsPerCharacter } = this.circuit;
    const characters = Math.floor(this.dotsAhead() / dotsPerCharacter);
    if (characters <= 0) return;
    this.dotsScanned += characters * dotsPerCharacter;
    if (!this.beamOn) this.beam.abandonFrame();
    this.crtc.run(characters, this.beamOn ? this.beam : undefined);
  }

  /** How far the present is past the start of the CRTC's character: less than one, once caught up. */
  dotsAhead(): number {
    return periodsOf(this.circuit.dotClock, this.host) - this.dotsScanned;
  }

  /** The CRTC's two ports: the address register at an even address, and data at an odd one. */
  writePort(address: number, value: number): void {
    this.catchUp();
    if (address & 1) this.crtc.write(value);
    else this.crtc.select(value);
  }

  registerAt(address: number): string {
    return address & 1 ? `CRTC R${this.crtc.selected}` : 'CRTC address';
  }

  /** Only on a 6545 does this differ from `peekPort`. */
  readPort(address: number): number {
    const value = this.peekPort(address);
    return address & 1 ? this.crtc.read() : value;
  }

  peekPort(address: number): number {
    this.catchUp();
    return address & 1 ? this.crtc.peek() : (this.crtc.status ?? 0xff);
  }

  reset(): void {
    this.catchUp();
    this.crtc.reset();
    this.beam.abandonFrame();
  }

  framesDrawn(): number {
    this.catchUp();
    return this.beam.framesDrawn;
  }

  lastFrame(): Picture {
    this.catchUp();
    return this.beam.lastFrame.toPicture(this.circuit.monitor);
  }

  still(probe?: Probe): Picture {
    this.catchUp();
    this.stillBeam ??= new Beam(this.circuit, () => this.host.ticks());
    this.stillBeam.probe = probe;
    this.crtc.preview(this.stillBeam);
    return this.stillBeam.lastFrame.toPicture(this.circuit.monitor);
  }

  frameSoFar(): Picture {
    this.catchUp();
    return this.beam.soFar().toPicture(this.circuit.monitor);
  }

  erase(): void {
    this.beam.erase();
  }

  follow(probe: Probe | undefined): void {
    this.beam.probe = probe;
  }

  /** Its corner is where the counters start, so all of the blanking lies to the right and below. */
  scan(): Scan {
    this.catchUp();
    const { crtc } = this;
    const { dotsPerCharacter, dotClock } = this.circuit;
    const width = (crtc.registers[Register.HorizontalTotal] + 1) * dotsPerCharacter;
    const height = Math.ceil(linesPerField(crtc) * (crtc.interlacesVideo ? 2 : 1));
    const area = { x: BORDER_WIDTH, y: BORDER_HEIGHT, width, height };
    const beam = { x: area.x + crtc.counters.column * dotsPerCharacter, y: area.y + this.beam.y(crtc) };
    return { area, beam, seconds: (width * height) / dotClock };
  }

  text(): string[] {
    return screenText(this.crtc, this.circuit);
  }

  /** The CRTC's registers, the board's own, what follows from them, and the counters. AR is at `addressPorts`. */
  inspect(addressPorts: readonly number[], boardRegisters: RegisterView[]): ChipView {
    this.catchUp();
    const { crtc } = this;
    const { summary, rows } = describeTiming(crtc, this.circuit);
    return {
      name: `CRTC (${this.name})`,
      kind: 'crtc',
      summary,
      frame: frameShape(crtc, crtc.counters),
      registers: [
        ...registerViews(crtc, addressPorts, () => this.catchUp()),
        ...boardRegisters,
        ...rows,
        counterViews(crtc),
      ],
    };
  }

  save(): CrtcDisplayState {
    this.catchUp();
    return { crtc: this.crtc.save(), dotsScanned: this.dotsScanned };
  }

  restore(state: CrtcDisplayState): void {
    this.crtc.restore(state.crtc);
    this.dotsScanned = state.dotsScanned;
    this.beam.abandonFrame();
  }
}
