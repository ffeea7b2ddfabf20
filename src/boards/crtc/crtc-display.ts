import { Mc6845, type Mc6845State } from '../../chips/mc6845/mc6845';
import { counterViews } from '../../chips/mc6845/counter-views';
import { frameExtent, frameShape } from '../../chips/mc6845/timing';
import { registerViews } from '../../chips/mc6845/views';
import type { Display, Picture, Probe, Scan } from '../../chips/picture';
import { plainColour } from '../../chips/plain-colour';
import type { ChipView, RegisterView } from '../../chips/register-view';
import type { BoardHost } from '../board';
import type { BoardLabel } from '../board-type';
import { Beam } from './beam';
import { CrtcSweep } from './crtc-sweep';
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
  readonly sweep: CrtcSweep;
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
    this.sweep = new CrtcSweep(this.crtc, circuit, host, () => this.catchUp());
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
    const characters = Math.floor(this.sweep.dotsAhead() / this.circuit.dotsPerCharacter);
    if (characters <= 0) return;
    if (!this.beamOn) this.beam.abandonFrame();
    this.sweep.run(characters, this.beamOn ? this.beam : undefined);
  }

  /** The CRTC's two ports: the address register at an even address, and data at an odd one. */
  writePort(address: number, value: number): void {
    this.catchUp();
    if (address & 1) {
      this.crtc.write(value);
      this.sweep.retime();
    } else {
      this.crtc.select(value);
    }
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
    return this.preview(this.crtc.counters.field, probe);
  }

  /** Whether the picture is black even in the first field of a blink, when the cursor and all else is lit. */
  staysBlack(): boolean {
    return plainColour(this.preview(0)) === 0x000000;
  }

  frameSoFar(): Picture {
    this.catchUp();
    return this.beam.soFar(this.crtc).toPicture(this.circuit.monitor);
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
    const { lines: height, cycles } = frameExtent(crtc);
    const width = cycles * dotsPerCharacter;
    const area = { x: BORDER_WIDTH, y: BORDER_HEIGHT, width, height };
    const beam = { x: area.x + crtc.counters.column * dotsPerCharacter, y: area.y + crtc.frameLine };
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
      frame: frameShape(crtc, crtc.counters.column, crtc.fieldLine),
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
    return { crtc: this.crtc.save(), dotsScanned: this.sweep.dotsScanned };
  }

  restore(state: CrtcDisplayState): void {
    // An edit is replayed as a restore that takes no time, and the frame goes on through it.
    if (state.dotsScanned !== this.sweep.dotsScanned) this.beam.abandonFrame();
    this.crtc.restore(state.crtc);
    this.sweep.dotsScanned = state.dotsScanned;
  }

  private preview(field: number, probe?: Probe): Picture {
    this.stillBeam ??= new Beam(this.circuit, () => this.host.ticks());
    this.stillBeam.probe = probe;
    this.crtc.preview(this.stillBeam, field);
    return this.stillBeam.lastFrame.toPicture(this.circuit.monitor);
  }
}
