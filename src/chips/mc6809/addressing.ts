/** Effective addresses, with the bus cycles that each mode spends on finding one. */
import { signed8 } from './alu';
import type { Core } from './core';

export function direct(cpu: Core): number {
  const address = (cpu.dp << 8) | cpu.fetch8();
  cpu.bus.idle(1);
  return address;
}

export function extended(cpu: Core): number {
  const address = cpu.fetch16();
  cpu.bus.idle(1);
  return address;
}

/** The postbyte is `0RRnnnnn` for a five-bit offset, otherwise `1RRImmmm`: register, indirect, mode. */
export function indexed(cpu: Core): number {
  const postbyte = cpu.fetch8();
  if (postbyte < 0x80) {
    cpu.lookAhead();
    cpu.bus.idle(1);
    return (indexRegister(cpu, postbyte) + ((postbyte << 27) >> 27)) & 0xffff;
  }
  const address = (postbyte & 0x0f) <= 4 ? withoutOffset(cpu, postbyte) : withOffset(cpu, postbyte) & 0xffff;
  return postbyte & 0x10 ? indirect(cpu, address) : address;
}

/** `,R+` `,R++` `,-R` `,--R` and `,R`. */
function withoutOffset(cpu: Core, postbyte: number): number {
  const base = indexRegister(cpu, postbyte);
  cpu.lookAhead();
  if (postbyte & 4) return base;
  const size = (postbyte & 1) + 1;
  const decrement = (postbyte & 2) !== 0;
  const moved = (decrement ? base - size : base + size) & 0xffff;
  setIndexRegister(cpu, postbyte, moved);
  cpu.bus.idle(size + 1);
  return decrement ? moved : base;
}

function withOffset(cpu: Core, postbyte: number): number {
  const base = indexRegister(cpu, postbyte);
  switch (postbyte & 0x0f) {
    case 0x5: // B,R
      cpu.lookAhead();
      return after(cpu, 1, base + signed8(cpu.b));
    case 0x6: // A,R
      cpu.lookAhead();
      return after(cpu, 1, base + signed8(cpu.a));
    case 0x8: {
      // n8,R
      const offset = signed8(cpu.fetch8());
      cpu.lookAhead();
      return base + offset;
    }
    case 0x9: // n16,R
      return after(cpu, 3, base + cpu.fetch16());
    case 0xb: // D,R
      cpu.read16(cpu.pc);
      return after(cpu, 3, base + cpu.d);
    case 0xc: // n8,PC
      return after(cpu, 1, signed8(cpu.fetch8()) + cpu.pc);
    case 0xd: // n16,PC
      return after(cpu, 4, cpu.fetch16() + cpu.pc);
    case 0xf: // [n16]
      return after(cpu, 1, cpu.fetch16());
    default: // Modes 7, A and E are undefined.
      cpu.observer?.undocumented();
      return 0;
  }
}

function indirect(cpu: Core, pointer: number): number {
  return after(cpu, 1, cpu.read16(pointer));
}

/** An address that is ready only after some cycles inside the chip. */
function after(cpu: Core, idleCycles: number, address: number): number {
  cpu.bus.idle(idleCycles);
  return address;
}

function indexRegister(cpu: Core, postbyte: number): number {
  if (postbyte & 0x40) return postbyte & 0x20 ? cpu.s : cpu.u;
  return postbyte & 0x20 ? cpu.y : cpu.x;
}

function setIndexRegister(cpu: Core, postbyte: number, value: number): void {
  const register = postbyte & 0x60;
  if (register === 0x00) cpu.x = value;
  else if (register === 0x20) cpu.y = value;
  else if (register === 0x40) cpu.u = value;
  else cpu.s = value;
}
