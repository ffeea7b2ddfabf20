import { activeRow, TestMachine } from './test-machine';

/** A machine whose CPU waits for ever in SYNC, so that all of its RAM can be screen. */
export class VideoRig {
  constructor(settings = {}) {
    this.dragon = new TestMachine(' orcc #$50\n clr $FF03\nwaits sync\n', settings).runTo('waits');
    this.machine = this.dragon.machine;
    this.machine.step();
    this.ram = this.machine.mainboard.memory.ram;
  }

  /** Sets the SAM's V and F and the VDG's pins, as a program would. */
  set(v, vdg, base = 0x600) {
    const bits = v | ((base / 512) << 3);
    for (let bit = 0; bit < 10; bit++) this.machine.poke(0xffc0 + 2 * bit + ((bits >> bit) & 1), 0);
    this.machine.poke(0xff22, vdg);
    return this;
  }

  /** The next whole frame that the beam draws, with each byte of RAM made from its address. */
  draw(byteAt) {
    for (let address = 0; address < this.ram.length; address++) this.ram[address] = byteAt(address);
    return this.dragon.runFrames(2).vdg.lastFrame();
  }

  rows(byteAt) {
    const picture = this.draw(byteAt);
    return Array.from({ length: picture.active.height }, (_, y) => activeRow(picture, y));
  }
}
