/**
 * Everything that follows the fetch of an opcode. Its result is ignored.
 *
 * Each opcode is written out as a function of its own, because V8 then compiles each with its addressing
 * mode, its operation and the bus inlined. Closures from one factory would share their type feedback, and
 * the cases of one switch would share one inlining budget. They close over their CPU, so that V8 can take
 * it, its bus and the page tables as constants.
 */
export type Instruction = () => unknown;

/** Part of the opcode map. */
export type Instructions = Readonly<Partial<Record<number, Instruction>>>;
