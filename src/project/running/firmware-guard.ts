/** Finds a program going where the built-in firmware has nothing for it. It keeps no state, so history can replay it. */
import { hex16 } from '../../base/hex';
import { stackedPcOffset } from '../../chips/mc6809/flags';
import type { Machine } from '../../machine/machine';
import { Trap } from '../../machine/run-loop';
import { CARTRIDGE_START, IO_START, ROM_START } from '../../machine/memory';
import type { Firmware } from '../firmware';
import { JMP_EXTENDED, SLOTS } from '../loading/low-memory';
import { BASIC_ROUTINES, callsRom, otherFamilyWith } from './rom-calls';

export interface Trespass {
  message: string;
  /** The program cannot have meant to go there, so no real ROM would help. */
  wild?: boolean;
}

const SLOT_NAMES = new Map(Object.entries(SLOTS).map(([name, address]) => [address, name]));
const [PULS, RTS, RTI, JSR_EXTENDED] = [0x35, 0x39, 0x3b, 0xbd];
const PULLS_PC = 0x80;
const LONGEST_INSTRUCTION = 5;
const COCO_3_BASIC = 0xe000;

export class FirmwareGuard {
  private readonly instructions = new Uint8Array(0x10000);

  constructor(
    private readonly machine: Machine,
    private readonly firmware: Firmware,
  ) {
    for (const { kind, address } of firmware.assembly.placements)
      if (kind === 'code') this.instructions[address] = 1;
  }

  /** Marks each address at which `check` can find fault. */
  setTraps(traps: Uint8Array): void {
    traps.fill(Trap.InRomMap, ROM_START, this.machine.config.roms.cartridge ? CARTRIDGE_START : IO_START);
    for (const entry of this.firmware.entries) traps[entry] = 0;
    for (const slot of SLOT_NAMES.keys()) traps[slot] = Trap.Always;
  }

  /** To be called at a trap. Says what is wrong, if anything is. */
  check(): Trespass | undefined {
    const { pc, instructionAddress } = this.machine.cpu;
    if (this.instructions[pc] && this.instructions[instructionAddress]) return undefined;
    return pc < ROM_START ? this.checkSlot(pc) : this.checkArrival(pc);
  }

  private checkArrival(target: number): Trespass | undefined {
    const { machine, firmware } = this;
    const { bus } = machine.mainboard;
    if (bus.isRam(target)) return undefined;
    const from = machine.cpu.instructionAddress;
    const fromFirmware = from < CARTRIDGE_START && !bus.isRam(from);
    if ((fromFirmware || this.isReturn(from)) && this.instructions[target]) return undefined;
    if (firmware.entries.has(target)) return undefined;

    const goes = `the instruction at ${hex16(from)} goes to ${hex16(target)}`;
    if (target >= CARTRIDGE_START && machine.config.roms.cartridge) return undefined;
    if (!callsRom(machine, from, target)) {
      // A program may keep its return address, and jump there.
      if (target === firmware.returned) return undefined;
      const place =
        target < CARTRIDGE_START
          ? 'the ROM, which has no entry point there'
          : 'the cartridge space, which is empty';
      return { message: `${goes}, in ${place}`, wild: true };
    }
    if (target < CARTRIDGE_START) return { message: `${goes}${this.describeBasic(target)}` };
    const coco3 = machine.model.family === 'coco' && target >= COCO_3_BASIC;
    const message =
      `${goes} in the cartridge space, which is empty${coco3 ? ' (only a CoCo 3 has BASIC there)' : ''}; ` +
      'this needs a real ROM: name its image with the "cartridge" setting or --cartridge';
    return { message };
  }

  private describeBasic(target: number): string {
    const { family } = this.machine.model;
    const routine = BASIC_ROUTINES[family][target];
    const other = routine ? undefined : otherFamilyWith(this.machine.model, target);
    return (
      `${routine ? `, BASIC's ${routine} routine` : ' in the BASIC ROM'}, which the built-in firmware does not provide; ` +
      'this needs a real ROM: name your own with the "rom" setting or --rom' +
      (other
        ? `. If the program is for a ${other.title}, which has an entry point there, set "machine" to ${other.name}`
        : '')
    );
  }

  private isReturn(address: number): boolean {
    const opcode = this.machine.peek(address);
    return (
      opcode === RTS ||
      opcode === RTI ||
      (opcode === PULS && (this.machine.peek(address + 1) & PULLS_PC) !== 0)
    );
  }

  private checkSlot(slot: number): Trespass | undefined {
    const { machine } = this;
    const { instructionAddress: from, s } = machine.cpu;
    const name = SLOT_NAMES.get(slot);
    if (!name || (from < slot && slot - from <= LONGEST_INSTRUCTION)) return undefined;

    // An interrupt that comes straight after a jump hides the jump's arrival.
    const interrupted = machine.peekWord(s + stackedPcOffset(machine.peek(s)));
    const opcode = machine.peek(from);
    if ((opcode === JSR_EXTENDED || opcode === JMP_EXTENDED) && machine.peekWord(from + 1) === interrupted) {
      const problem = this.checkArrival(interrupted);
      if (problem) return problem;
    }

    if (machine.peekWord(slot) !== 0) return undefined;
    const message =
      `${name} has no handler: it goes to ${hex16(slot)}, where there is no JMP; ` +
      `first store $7E there, and the handler's address at ${hex16(slot + 1)}`;
    return { message };
  }
}
