/**
 * The Tandy 1000's video system and its 128 KB, behind the PC adapter.
 *
 * Ports: the CRTC at 3D4 and 3D5 (again at 3D6 and 3D7), mode at 3D8, colour select at 3D9, status and the
 * array's index at 3DA, the light pen latch at 3DB and 3DC, the array's data at 3DE, pages at 3DF.
 * Modes: there is no list of them. The clock, the pixel format, the banks and the CRTC each do their part.
 * Not modelled: wait states, a light pen itself, and artifact colours on the composite monitor.
 */
import { type ChipView, contents } from '../../chips/register-view';
import type { Board, BoardHost } from '../board';
import { type BoardLabel, type BoardType, choice } from '../board-type';
import { videoIsOff } from '../crtc/blank';
import { CrtcDisplay, type CrtcDisplayState } from '../crtc/crtc-display';
import { adapterAddress, PcAdapter } from '../pc-adapter';
import { whyMemoryIsBlack, whyPaletteIsPlain } from './blank';
import type { MonitorKind } from './colours';
import { cpuAddress, isDisplayed } from './paging';
import {
  ArrayIndex,
  clearedRegisters,
  Mode,
  Port,
  type RegisterName,
  type Registers,
  Status,
} from './registers';
import { VideoArray } from './video-array';
import { describeMode, type Editor, registerViews, statusView } from './views';

type Tandy1000Settings = { io: number; monitor: MonitorKind };

export const TANDY_1000: BoardType<Tandy1000Settings> = {
  name: 'tandy1000',
  title: 'Tandy 1000 video',
  options: { io: adapterAddress('FFA0'), monitor: choice('rgb', 'composite') },
  create: (settings, host, label) => new Tandy1000(settings, host, label),
};

interface Tandy1000State {
  display: CrtcDisplayState;
  memory: Uint8Array;
  registers: Registers;
  palette: Uint8Array;
  penTriggered: boolean;
  pointer: number;
}

class Tandy1000 extends PcAdapter implements Board<Tandy1000State>, Editor {
  private readonly array: VideoArray;
  private penTriggered = false;

  constructor({ io, monitor }: Tandy1000Settings, host: BoardHost, label: BoardLabel) {
    const array = new VideoArray(monitor);
    super(io, new CrtcDisplay(label, host, array), array.memory);
    this.array = array;
  }

  setRegister(name: RegisterName, value: number): void {
    if (value === this.array.registers[name]) return;
    this.catchUp();
    this.array.setRegister(name, value);
    if (name === 'mode') this.display.sweep.retime();
  }

  setPalette(entry: number, value: number): void {
    this.catchUp();
    this.array.setPalette(entry, value);
  }

  /** The palette is RAM, and keeps its contents. */
  override reset(): void {
    super.reset();
    this.array.load(clearedRegisters(), this.array.palette);
    this.penTriggered = false;
  }

  inspect(): ChipView[] {
    const { array, display } = this;
    const mode = describeMode(array, display.crtc);
    const registers = [
      { ...statusView(contents(() => this.status())), ports: this.cardPort(Port.StatusAndIndex, 'read') },
      this.pointerView(),
      ...registerViews(array, mode, this, (port) => this.cardPort(port, 'write')),
    ];
    const monitor = array.monitorKind === 'rgb' ? 'RGB' : 'composite';
    return [
      this.crtcView([]),
      { name: display.title, kind: 'board', summary: `${mode}, ${monitor} monitor`, registers },
    ];
  }

  save(): Tandy1000State {
    const { memory, registers, palette } = this.array;
    return {
      display: this.display.save(),
      memory: memory.slice(),
      registers: { ...registers },
      palette: Uint8Array.from(palette),
      penTriggered: this.penTriggered,
      pointer: this.pointer,
    };
  }

  restore(state: Tandy1000State): void {
    this.display.restore(state.display);
    this.array.memory.set(state.memory);
    this.array.load(state.registers, state.palette);
    this.penTriggered = state.penTriggered;
    this.pointer = state.pointer;
  }

  protected locate(pointer: number): number {
    return cpuAddress(this.array.registers.pages, pointer);
  }

  protected store(offset: number, value: number): void {
    const { memory, registers } = this.array;
    if (this.display.drawing && memory[offset] !== value && isDisplayed(registers.pages, offset))
      this.catchUp();
    memory[offset] = value;
  }

  protected peekRegister(port: number): number {
    return port === Port.StatusAndIndex ? this.status() : 0xff;
  }

  protected writeRegister(port: number, value: number): void {
    if (port === Port.Mode) this.setRegister('mode', value);
    else if (port === Port.ColourSelect) this.setRegister('colourSelect', value);
    else if (port === Port.StatusAndIndex) this.setRegister('arrayIndex', value);
    else if (port === Port.ClearPen) this.penTriggered = false;
    else if (port === Port.SetPen) this.triggerPen();
    else if (port === Port.ArrayData) this.writeArray(value);
    else if (port === Port.Pages) this.setRegister('pages', value);
  }

  protected registerName(port: number): string | undefined {
    return Port[port];
  }

  protected whyCardIsBlank(dataPort: number): string | undefined {
    const { array, display } = this;
    const io = this.ports.first;
    if (!(array.registers.mode & Mode.VideoEnable)) return videoIsOff(io + Port.Mode);
    return (
      whyPaletteIsPlain(array, io) ??
      (display.staysBlack() ? whyMemoryIsBlack(array, display.crtc, io, dataPort) : undefined)
    );
  }

  private writeArray(value: number): void {
    const index = this.array.registers.arrayIndex;
    if (index >= ArrayIndex.FirstPalette) this.setPalette(index - ArrayIndex.FirstPalette, value);
    else if (index === ArrayIndex.PaletteMask) this.setRegister('paletteMask', value);
    else if (index === ArrayIndex.BorderColour) this.setRegister('borderColour', value);
    else if (index === ArrayIndex.ModeControl) this.setRegister('modeControl', value);
  }

  /** The latch drives LPSTB, which acts on a rising edge: it must be cleared before it can strobe again. */
  private triggerPen(): void {
    if (this.penTriggered) return;
    this.catchUp();
    this.display.crtc.strobeLightPen();
    this.penTriggered = true;
  }

  private status(): number {
    this.catchUp();
    const { displayEnabled, vsync } = this.display.crtc;
    return (
      Status.Undriven |
      Status.PenSwitchOpen |
      (displayEnabled ? 0 : Status.DisplayInactive) |
      (this.penTriggered ? Status.PenTriggered : 0) |
      (vsync ? Status.VerticalRetrace : 0)
    );
  }
}
