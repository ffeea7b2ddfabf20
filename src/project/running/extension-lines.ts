import { type Assembly, bytesOf, type Placement } from '../../assembler/assembly';
import { BREAK, LOG } from '../../isa/emulator-extensions';

export function usesExtensions(assembly: Assembly | undefined): boolean {
  return assembly !== undefined && [BREAK, LOG].some((opcode) => extensionLines(assembly, opcode).length > 0);
}

/** The lines that are lwasm's BREAK, or its LOG. The same bytes written as data are left to the chip. */
export function extensionLines(
  assembly: Pick<Assembly, 'placements' | 'bytes'>,
  opcode: number,
): Placement[] {
  return assembly.placements.filter((line) => {
    if (line.kind !== 'code' || line.length !== 2) return false;
    const [prefix, second] = bytesOf(assembly, line);
    return ((prefix << 8) | second) === opcode;
  });
}
