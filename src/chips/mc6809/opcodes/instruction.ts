import type { Core } from '../core';

/**
 * Everything that follows the fetch of an opcode. Its result is ignored.
 *
 * Each opcode is written out as a function of its own, because V8 then compiles each with its addressing
 * mode, its operation and the bus inlined. Closures from one factory would share their type feedback, and
 * the cases of one switch would share one inlining budget.
 */
export type Instruction = (cpu: Core) => unknown;

/** Part of the opcode map. */
export type Instructions = Readonly<Partial<Record<number, Instruction>>>;
