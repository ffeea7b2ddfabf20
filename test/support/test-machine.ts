import { expect } from 'vitest';
import { build } from '../../src/project/build';
import { Endings } from '../../src/project/running/endings';
import { launch } from '../../src/project/launch';
import { memoryFiles } from './memory-files';

export const MAIN = '/project/main.asm';

/** Assembles lwasm source at $4000 and boots a machine up to its first instruction. */
export function launchSource(source, settings = {}, otherFiles = {}) {
  const files = memoryFiles({ [MAIN]: ` org $4000\n${source}\n`, ...otherFiles });
  const built = build({ program: MAIN, dialect: 'lwasm', ...settings }, '/project', files);
  expect(built.diagnostics).toEqual([]);
  return launch(built, files);
}

/** A machine driven as a user would drive it. */
export class TestMachine {
  constructor(source, settings = {}, otherFiles = {}) {
    this.launch = launchSource(source, settings, otherFiles);
    this.machine = this.launch.machine;
    this.cpu = this.machine.cpu;
    [this.vdg] = this.machine.displays;
    this.vdg.drawing = true;
  }

  address(label) {
    return typeof label === 'number'
      ? label
      : this.launch.build.assembly.symbols.find(({ name }) => name === label).value;
  }

  runFrames(frames) {
    this.machine.run({ frames: this.machine.frames + frames });
    return this;
  }

  /** Runs at least one instruction. */
  runTo(label) {
    const traps = new Uint8Array(0x10000);
    traps[this.address(label)] = 1;
    this.machine.step();
    expect(this.machine.run({ traps, frames: this.machine.frames + 1000 }), `reached ${label}`).toBe(true);
    return this;
  }

  runToEnding() {
    const endings = new Endings(this.launch);
    let ending;
    const confirm = () => (ending = endings.check()) !== undefined;
    this.machine.run({ traps: endings.traps, confirm, frames: this.machine.frames + 1000 });
    return ending;
  }

  runToReturn() {
    expect(this.runToEnding()?.kind).toBe('returned');
    return this;
  }

  type(text) {
    this.machine.input({ kind: 'type', text });
    return this;
  }

  hold(...down) {
    this.machine.input({ kind: 'keys', down });
    return this;
  }

  bytes(label, length) {
    return Array.from({ length }, (_, offset) => this.machine.peek(this.address(label) + offset));
  }

  word(label) {
    return this.machine.peekWord(this.address(label));
  }

  /** The text screen, less trailing spaces and blank lines. */
  text() {
    return this.vdg
      .text()
      .map((row) => row.trimEnd())
      .join('\n')
      .trimEnd();
  }
}

/** A row of the active area, as palette indexes. */
export function activeRow({ pixels, width, active }, y) {
  const start = (active.y + y) * width + active.x;
  return [...pixels.subarray(start, start + active.width)];
}
