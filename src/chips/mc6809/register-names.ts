/** The registers that a programmer sees, with their widths in bits. */
export const CPU_REGISTERS = { a: 8, b: 8, d: 16, x: 16, y: 16, u: 16, s: 16, pc: 16, dp: 8, cc: 8 } as const;
export type CpuRegister = keyof typeof CPU_REGISTERS;

export function isCpuRegister(name: string): name is CpuRegister {
  return Object.hasOwn(CPU_REGISTERS, name);
}
