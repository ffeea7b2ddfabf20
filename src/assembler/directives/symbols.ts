import type { Operation } from '../operation';
import type { Pass } from '../pass';
import { integer } from '../symbols/evaluator';

export const equDirective: Operation = {
  syntax: 'expressions',
  ownsLabel: true,
  assigns: 'constant',
  run(pass) {
    const [operand] = pass.operands(1);
    pass.equations.note(operand);
    const value = pass.evaluator.operand(operand);
    const struct = pass.structs.countedBy(operand);
    // `name equ *` names a place in the program, as a label does.
    pass.names.label(
      struct ? { ...value, struct } : value,
      operand.expression?.kind === 'here' ? 'label' : 'constant',
    );
  },
};

export const setDirective: Operation = {
  syntax: 'expressions',
  ownsLabel: true,
  assigns: 'variable',
  run: (pass) => pass.names.label(pass.values(1)[0], 'variable'),
};

/** END's operand, if it has one, is where the program starts. */
export function setEntry(pass: Pass): void {
  const value = pass.values(0, 1).at(0);
  const entry = value && integer(value);
  if (entry !== undefined) pass.output.entry = entry & 0xffff;
}

/** ORG and its like, whose label gets the new address. */
export function movingDirective(move: (pass: Pass) => void): Operation {
  return {
    syntax: 'expressions',
    ownsLabel: true,
    run(pass) {
      move(pass);
      pass.names.labelHere();
    },
  };
}
