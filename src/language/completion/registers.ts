/** The registers that are legal at the cursor, given the operands before it. */
import { indexedForms, indexRegisters } from '../../isa/indexed-forms';
import type { Modes } from '../../isa/instructions';
import { pairCodes, stackedRegisters } from '../../isa/register-codes';

export interface RegisterChoice {
  names: string[];
  /** An expression can stand there too. */
  orExpression: boolean;
}

const isWide = (name: string): boolean => (pairCodes.get(name) ?? 0) < 8;

/** `before` is the operand field up to the word being typed, in lower case and with no spaces. */
export function registersAfter(before: string, modes: Modes): RegisterChoice {
  const earlier = before.split(',').slice(0, -1);
  const only = (names: string[]): RegisterChoice => ({ names, orExpression: false });
  if (modes.registerPair) {
    const names = [...pairCodes.keys()];
    if (earlier.length === 0) return only(names);
    return only(
      earlier.length > 1
        ? []
        : names.filter((name) => name !== earlier[0] && isWide(name) === isWide(earlier[0])),
    );
  }
  if (before.startsWith('#')) return { names: [], orExpression: true };
  if (modes.registerList) {
    const bytesOf = (name: string): string[] => (name === 'd' ? ['a', 'b'] : [name]);
    const listed = earlier.flatMap(bytesOf);
    const names = [...stackedRegisters(modes.registerList.opcode), 'd'];
    return only(names.filter((name) => !bytesOf(name).some((part) => listed.includes(part))));
  }
  if (!modes.indexed) return { names: [], orExpression: modes.inherent === undefined };
  const indirect = before.startsWith('[');
  const field = before.replace(/^\[/, '');
  if (earlier.length === 0) return { names: field === '' ? ['a', 'b', 'd'] : [], orExpression: true };
  const [offset, typed] = field.split(',');
  if (earlier.length > 1 || !/^-*$/.test(typed)) return only([]);
  if (typed) return only(offset || (indirect && typed !== '--') ? [] : [...indexRegisters]);
  if (offset) return only([...indexRegisters, ...(/^[abd]$/.test(offset) ? [] : ['pcr', 'pc'])]);
  const forms = Object.values(indexedForms).filter(
    ({ syntax, documentedAs }) => syntax.startsWith(',') && !(indirect && documentedAs === 'plain'),
  );
  return only(
    indexRegisters.flatMap((name) => forms.map(({ syntax }) => syntax.slice(1).replace('R', name))),
  );
}
