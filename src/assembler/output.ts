import type { ProgramImage, Segment } from '../formats/program-image';
import { LimitError, limits } from './limits';

export interface Section {
  name: string;
  /** Where the next byte runs. */
  pc: number;
  /** Where it loads. */
  put: number;
  /** This and `gaps` are as for a Value. */
  knownFrom: number;
  gaps: number;
  directPage: number | undefined;
  /** What each open PHASE added to `pc`, and the direct page before it. */
  phases: { offset: number; directPage: number | undefined }[];
}

/** Bytes of the stream that load together. */
interface Run {
  address: number;
  start: number;
  length: number;
}

/** The bytes of one pass, as a stream in the order assembled, with zeros for reserved space. */
export class Output {
  readonly sections = new Map<string, Section>();
  section: Section;
  entry: number | undefined = undefined;
  /** Bytes are only reserved. */
  muted = false;
  /** Bytes made so far, reserved ones aside. */
  made = 0;
  /** The stream's length. */
  size = 0;
  private stream = new Uint8Array(0x1000);
  private readonly runs: Run[] = [];
  private run: Run | undefined = undefined;

  constructor(private readonly directPage: number | undefined) {
    this.section = this.openSection('CODE', 0, 0);
  }

  openSection(name: string, pc: number, put: number): Section {
    const section = { name, pc, put, knownFrom: 0, gaps: 0, directPage: this.directPage, phases: [] };
    this.sections.set(name, section);
    return section;
  }

  /** Space reserved before the last ORG that precedes the first byte is not part of the stream. */
  origin(pc: number, put: number, knownFrom = 0, gaps = 0): void {
    Object.assign(this.section, { pc, put, knownFrom, gaps });
    if (this.made === 0) this.size = 0;
  }

  byte(value: number): void {
    if (this.muted) {
      this.reserve(1);
      return;
    }
    const { section } = this;
    let { run } = this;
    if (!run || run.address + run.length !== section.put || run.start + run.length !== this.size) {
      run = this.run = { address: section.put, start: this.size, length: 0 };
      this.runs.push(run);
    }
    if (this.size >= this.stream.length) this.grow();
    this.stream[this.size++] = value;
    run.length++;
    if (++this.made > limits.outputBytes) throw this.tooLarge();
    section.pc++;
    section.put++;
  }

  /** The high byte first. */
  bytes(value: number, size: number): void {
    for (let shift = 8 * (size - 1); shift >= 0; shift -= 8) this.byte(value >> shift);
  }

  opcode(opcode: number): void {
    this.bytes(opcode, opcode > 0xff ? 2 : 1);
  }

  reserve(count: number): void {
    this.size += count;
    if (this.size > limits.outputBytes) throw this.tooLarge();
    this.section.pc += count;
    this.section.put += count;
  }

  read(offset: number, length: number): Uint8Array {
    return this.stream.subarray(offset, offset + length);
  }

  /**
   * `stream` keeps the source's order, and makes a raw file of the stream itself.
   * `memory` sorts by address, and starts at the lowest where END names no entry point.
   */
  image(layout: 'stream' | 'memory'): ProgramImage {
    if (this.size > this.stream.length) this.grow();
    const runs = this.runs.filter(({ address, length }) => address >= 0 && address + length <= 0x10000);
    if (layout === 'memory') runs.sort((a, b) => a.address - b.address);
    const groups: Run[][] = [];
    let end: number | undefined;
    for (const run of runs) {
      if (run.address === end) groups[groups.length - 1].push(run);
      else groups.push([run]);
      end = run.address + run.length;
    }
    const image: ProgramImage = { segments: groups.map((group) => this.join(group)) };
    if (this.entry !== undefined) image.entry = this.entry;
    if (layout === 'stream') image.raw = this.stream.slice(0, this.size);
    else if (runs.length > 0) image.defaultEntry = runs[0].address;
    return image;
  }

  private join(runs: Run[]): Segment {
    const { address } = runs[0];
    const bytes = new Uint8Array(runs.reduce((sum, run) => sum + run.length, 0));
    for (const run of runs)
      bytes.set(this.stream.subarray(run.start, run.start + run.length), run.address - address);
    return { address, bytes };
  }

  private grow(): void {
    const larger = new Uint8Array(this.size * 2);
    larger.set(this.stream);
    this.stream = larger;
  }

  private tooLarge(): LimitError {
    return new LimitError(`The output is larger than the limit of ${limits.outputBytes >> 20} MB`);
  }
}
