import type { Mc6883 } from '../chips/mc6883/mc6883';
import type { Location, OwnMemory } from './location';

export const ROM_START = 0x8000;
export const ROM_SIZE = 0x4000;
export const CARTRIDGE_START = 0xc000;
export const IO_START = 0xff00;
/** From here up, reads come from the end of the system ROM in either map. */
export const VECTORS_START = 0xffe0;

/** Of 256 bytes each. */
export const PAGES = 0x100;

/** From `locate`: no memory answers at this address. */
export const NOWHERE = -1;

export interface Roms {
  system: Uint8Array;
  /** The Dragon 64's 64K BASIC. Without it the system ROM answers for both. */
  second?: Uint8Array;
  cartridge?: Uint8Array;
}

const SYSTEM_ROM = 0x10000;
const SECOND_ROM = SYSTEM_ROM + ROM_SIZE;
const CARTRIDGE = SECOND_ROM + ROM_SIZE;
const STARTS = { ram: 0, rom: SYSTEM_ROM, rom2: SECOND_ROM, cartridge: CARTRIDGE };

/** The RAM and ROM chips, in one array so that a page table can point into any of them. RAM comes first. */
export class Memory {
  readonly bytes = new Uint8Array(CARTRIDGE + ROM_SIZE);
  readonly ram: Uint8Array;
  /** 1 for each byte of RAM that has not been written since power-on, and so could hold anything. */
  readonly unwritten: Uint8Array;
  /** 32K of RAM ignores the top address line, so it appears twice in the 64K map. */
  readonly ramMask: number;
  secondRomSelected = false;
  private readonly hasCartridge: boolean;

  constructor(
    private readonly sam: Mc6883,
    ramSize: number,
    roms: Roms,
  ) {
    this.ram = this.bytes.subarray(0, ramSize);
    this.unwritten = new Uint8Array(ramSize);
    this.ramMask = ramSize - 1;
    this.bytes.set(roms.system, SYSTEM_ROM);
    this.bytes.set(roms.second ?? roms.system, SECOND_ROM);
    this.hasCartridge = roms.cartridge !== undefined;
    if (roms.cartridge) this.fitCartridge(roms.cartridge);
  }

  powerOn(): void {
    this.ram.fill(0);
    this.unwritten.fill(1);
  }

  /** The index in `bytes` that a read of this address reaches. */
  locate(address: number): number {
    if (this.sam.isRam(address)) return this.sam.ramAddress(address) & this.ramMask;
    if (address < CARTRIDGE_START || address >= VECTORS_START) {
      return (this.secondRomSelected ? SECOND_ROM : SYSTEM_ROM) + (address & (ROM_SIZE - 1));
    }
    return address < IO_START && this.hasCartridge ? CARTRIDGE + address - CARTRIDGE_START : NOWHERE;
  }

  /** The index in `bytes` that a write to this address reaches. */
  locateRam(address: number): number {
    return this.sam.isRam(address) ? this.locate(address) : NOWHERE;
  }

  /** What an index in `bytes` stands for. */
  locationAt(index: number): Location {
    if (index < SYSTEM_ROM) return { memory: 'ram', offset: index };
    const memory = index < SECOND_ROM ? 'rom' : index < CARTRIDGE ? 'rom2' : 'cartridge';
    return { memory, offset: index & (ROM_SIZE - 1) };
  }

  /** The other way from `locationAt`. */
  indexOf(memory: OwnMemory, offset: number): number {
    return STARTS[memory] + offset;
  }

  /** A ROM smaller than 16K lacks the top address lines, so it repeats. */
  private fitCartridge(image: Uint8Array): void {
    const chipSize = Math.max(0x800, 2 ** Math.ceil(Math.log2(image.length)));
    this.bytes.fill(0xff, CARTRIDGE);
    for (let at = 0; at < ROM_SIZE; at += chipSize) this.bytes.set(image, CARTRIDGE + at);
  }
}
