/**
 * The Tandy 1000's video system and its 128 KB, behind the PC adapter.
 *
 * Ports: the CRTC at 3D4 and 3D5 (again at 3D6 and 3D7), mode at 3D8, colour select at 3D9, status and the
 * array's index at 3DA, the light pen latch at 3DB and 3DC, the array's data at 3DE, pages at 3DF.
 * Modes: there is no list of them. The clock, the pixel format, the banks and the CRTC each do their part.
 * Not modelled: wait states, a light pen itself, and artifact colours on the composite monitor.
 */
import type { ChipView } from '../../chips/register-view';
import type { AddressRange, Board, BoardHost, BoardMemory } from '../board';
import { type BoardLabel, type BoardType, choice } from '../board-type';
import { CrtcDisplay, type CrtcDisplayState } from '../crtc/crtc-display';
import { ADAPTER_PORTS, adapterAddress, FIRST_CARD_PORT, PcAdapter } from '../pc-adapter';
import type { MonitorKind } from './colours';
import { cpuAddress, isDisplayed } from './paging';
import { ArrayIndex, clearedRegisters, type RegisterName, type Registers, Status } from './registers';
import { VideoArray } from './video-array';
import { describeMode, type Editor, registerViews, statusView } from './views';

type Tandy1000Settings = { io: number; monitor: MonitorKind };

export const TANDY_1000: BoardType<Tandy1000Settings> = {
  name: 'tandy1000',
  title: 'Tandy 1000 video',
  options: { io: adapterAddress('FFA0'), monitor: choice('rgb', 'composite') },
  create: (settings, host, label) => new Tandy1000(settings, host, label),
};

enum Port {
  Mode = 0x8,
  ColourSelect = 0x9,
  StatusAndIndex = 0xa,
  ClearPen = 0xb,
  SetPen = 0xc,
  ArrayData = 0xe,
  Pages = 0xf,
}

interface Tandy1000State {
  display: CrtcDisplayState;
  memory: Uint8Array;
  registers: Registers;
  palette: Uint8Array;
  penTriggered: boolean;
  pointer: number;
}

class Tandy1000 implements Board<Tandy1000State>, Editor {
  readonly ports: AddressRange;
  readonly display: CrtcDisplay;
  readonly memories: BoardMemory[];
  private readonly array: VideoArray;
  private readonly adapter: PcAdapter;
  private penTriggered = false;

  constructor({ io, monitor }: Tandy1000Settings, host: BoardHost, label: BoardLabel) {
    this.ports = { first: io, last: io + ADAPTER_PORTS - 1 };
    this.array = new VideoArray(monitor);
    this.display = new CrtcDisplay(label, host, this.array);
    const { memory, registers } = this.array;
    const offsetAt = (address: number): number | undefined =>
      this.adapter.isData(address - io) ? cpuAddress(registers.pages, this.adapter.pointer) : undefined;
    this.memories = [{ name: 'video', bytes: memory, offsetAt }];
    this.adapter = new PcAdapter({
      read: (offset) => memory[cpuAddress(registers.pages, offset)],
      write: (offset, value) => this.store(cpuAddress(registers.pages, offset), value),
    });
  }

  read(address: number): number {
    const port = address - this.ports.first;
    return port < FIRST_CARD_PORT ? this.adapter.read(port) : this.peek(address);
  }

  peek(address: number): number {
    const port = address - this.ports.first;
    if (port < FIRST_CARD_PORT) return this.adapter.peek(port);
    if (port < Port.Mode) return this.display.peekPort(port);
    return port === Port.StatusAndIndex ? this.status() : 0xff;
  }

  write(address: number, value: number): void {
    const port = address - this.ports.first;
    if (port < FIRST_CARD_PORT) this.adapter.write(port, value);
    else if (port < Port.Mode) this.display.writePort(port, value);
    else if (port === Port.Mode) this.setRegister('mode', value);
    else if (port === Port.ColourSelect) this.setRegister('colourSelect', value);
    else if (port === Port.StatusAndIndex) this.setRegister('arrayIndex', value);
    else if (port === Port.ClearPen) this.penTriggered = false;
    else if (port === Port.SetPen) this.triggerPen();
    else if (port === Port.ArrayData) this.writeArray(value);
    else if (port === Port.Pages) this.setRegister('pages', value);
  }

  registerAt(address: number): string | undefined {
    const port = address - this.ports.first;
    if (port < FIRST_CARD_PORT) return undefined;
    return port < Port.Mode ? this.display.registerAt(port) : Port[port];
  }

  setRegister(name: RegisterName, value: number): void {
    if (value === this.array.registers[name]) return;
    this.catchUp();
    this.array.setRegister(name, value);
  }

  setPalette(entry: number, value: number): void {
    this.catchUp();
    this.array.setPalette(entry, value);
  }

  /** The palette is RAM, and keeps its contents. */
  reset(): void {
    this.display.reset();
    this.array.load(clearedRegisters(), this.array.palette);
    this.penTriggered = false;
    this.adapter.pointer = 0;
  }

  catchUp(): void {
    this.display.catchUp();
  }

  inspect(): ChipView[] {
    const { array, display } = this;
    const mode = describeMode(array, display.crtc);
    const registers = [
      statusView(this.status()),
      this.adapter.inspect(),
      ...registerViews(array, mode, this),
    ];
    const monitor = array.monitorKind === 'rgb' ? 'RGB' : 'composite';
    return [display.inspect([]), { name: display.title, summary: `${mode}, ${monitor} monitor`, registers }];
  }

  save(): Tandy1000State {
    const { memory, registers, palette } = this.array;
    return {
      display: this.display.save(),
      memory: memory.slice(),
      registers: { ...registers },
      palette: Uint8Array.from(palette),
      penTriggered: this.penTriggered,
      pointer: this.adapter.pointer,
    };
  }

  restore(state: Tandy1000State): void {
    this.display.restore(state.display);
    this.array.memory.set(state.memory);
    this.array.load(state.registers, state.palette);
    this.penTriggered = state.penTriggered;
    this.adapter.pointer = state.pointer;
  }

  private store(address: number, value: number): void {
    const { memory, registers } = this.array;
    if (this.display.drawing && memory[address] !== value && isDisplayed(registers.pages, address)) {
      this.catchUp();
    }
    memory[address] = value;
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
