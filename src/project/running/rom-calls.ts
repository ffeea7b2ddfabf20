/** Tells a call of the ROM, which a real one would answer, from a jump that has only ended up there. */
import { disassemble } from '../../isa/disassemble';
import type { Machine } from '../../machine/machine';
import { type Family, type Model, MODELS } from '../../machine/models';
import { firmwareFor } from '../firmware';
import { SLOTS } from '../loading/low-memory';

/** The documented routines that need the interpreter or its arithmetic. */
export const BASIC_ROUTINES: Readonly<Record<Family, Partial<Record<number, string>>>> = {
  dragon: { 0xa8c0: 'PCLS', 0xa9af: 'PMODE', 0xa9fe: 'SCREEN', 0xac87: 'PAINT', 0xb051: 'DRAW' },
  coco: { 0xbf1f: 'RND' },
};

/** A machine of the other family, if that has an entry point at this address. */
export function otherFamilyWith({ family }: Model, address: number): Model | undefined {
  const other = family === 'coco' ? MODELS.dragon32 : MODELS.coco2;
  return firmwareFor(other).entries.has(address) ? other : undefined;
}

export function isKnownRoutine(model: Model, address: number): boolean {
  return (
    Object.values(BASIC_ROUTINES).some((routines) => address in routines) ||
    otherFamilyWith(model, address) !== undefined
  );
}

/** Whether the instruction at `from` names its target, or takes it from one of the ROM's own pointers. */
export function callsRom(machine: Machine, from: number, target: number): boolean {
  if (isKnownRoutine(machine.model, target)) return true;
  if (Object.values(SLOTS).includes(from)) return false;
  const { target: named, operand } = disassemble((at) => machine.peek(at), from);
  if (named === undefined) return false;
  return operand.startsWith('[') ? !machine.mainboard.bus.isRam(named) : named === target;
}
