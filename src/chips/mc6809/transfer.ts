/** TFR and EXG. Every value crosses a 16-bit bus, which defines the transfers between unlike sizes. */
import type { Core } from './core';

/** Each half of the postbyte. The other codes read as $FFFF and ignore writes. */
enum Code {
  D = 0,
  X = 1,
  Y = 2,
  U = 3,
  S = 4,
  Pc = 5,
  A = 8,
  B = 9,
  Cc = 10,
  Dp = 11,
}

export function tfr(cpu: Core): void {
  const postbyte = cpu.fetch8();
  const target = postbyte & 0x0f;
  write(cpu, target, read(cpu, postbyte >> 4));
  cpu.bus.idle(4);
  if (target === Code.Pc) cpu.observer?.jumped(false);
}

export function exg(cpu: Core): void {
  const postbyte = cpu.fetch8();
  const first = postbyte >> 4;
  const second = postbyte & 0x0f;
  const fromFirst = read(cpu, first);
  const fromSecond = read(cpu, second);
  write(cpu, second, fromFirst);
  write(cpu, first, fromSecond);
  cpu.bus.idle(6);
  if (first === Code.Pc || second === Code.Pc) cpu.observer?.jumped(false);
}

// prettier-ignore
function read(cpu: Core, code: number): number {
  switch (code) {
    case Code.D: return cpu.d;
    case Code.X: return cpu.x;
    case Code.Y: return cpu.y;
    case Code.U: return cpu.u;
    case Code.S: return cpu.s;
    case Code.Pc: return cpu.pc;
    case Code.A: return 0xff00 | cpu.a;
    case Code.B: return 0xff00 | cpu.b;
    case Code.Cc: return 0xff00 | cpu.cc;
    case Code.Dp: return 0xff00 | cpu.dp;
    default: return 0xffff;
  }
}

// prettier-ignore
function write(cpu: Core, code: number, value: number): void {
  switch (code) {
    case Code.D: cpu.d = value; break;
    case Code.X: cpu.x = value; break;
    case Code.Y: cpu.y = value; break;
    case Code.U: cpu.u = value; break;
    case Code.S: cpu.loadS(value); break;
    case Code.Pc: cpu.pc = value; break;
    case Code.A: cpu.a = value & 0xff; break;
    case Code.B: cpu.b = value & 0xff; break;
    case Code.Cc: cpu.cc = value & 0xff; break;
    case Code.Dp: cpu.dp = value & 0xff; break;
  }
}
