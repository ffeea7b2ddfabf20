/** The reasons to refuse a new name. Each function throws a refusal. */
import { assemble } from '../../assembler/assemble';
import type { Assembly } from '../../assembler/assembly';
import type { FileSystem } from '../../host/file-system';
import { basename } from '../../host/paths';
import type { Mention } from '../names/mention';
import { localScopes, namesOf } from '../names/name-index';
import { RESERVED } from '../names/written-names';
import type { Program } from '../program';
import { sameOutput } from '../same-output';
import { refusal, where } from './refusal';

/** Covers the lines that are not assembled too, which assembling again cannot. */
export function checkNewName(newName: string, mentions: Mention[], program: Program): void {
  const { dialect } = program;
  const [{ key, name, kind, path, line }] = mentions;
  const { pragmas } = program.source(path).line(line);
  const isOperation = kind === 'macro' || kind === 'struct';
  if (!dialect.symbolPattern.test(newName))
    throw refusal(`"${newName}" cannot be a name in ${dialect.name}.`);
  if (kind !== 'field' && RESERVED.test(newName))
    throw refusal(`"${newName}" would be read as a register or a number.`);
  if (isOperation && dialect.operation(newName.toLowerCase(), pragmas)) {
    throw refusal(`"${newName}" is an instruction or a directive.`);
  }
  const isLocal = !isOperation && dialect.isLocal(newName, pragmas);
  const unassembled = mentions.find(({ evidence }) => evidence !== 'assembled');
  if (isLocal && unassembled && !dialect.isLocal(name, pragmas)) {
    throw refusal(`"${newName}" is a local name, which may not reach ${where(unassembled)}.`);
  }
  const scopes = isLocal ? localScopes(program.source(path)) : [];
  const clashes = namesOf(program).all.filter((other) => {
    if (other.key === key) return false;
    if (kind === 'field') return other.key === key.slice(0, -name.length) + newName;
    if (isOperation)
      return other.key === `macro ${dialect.macroKey(newName)}` || other.key === `struct ${newName}`;
    return (
      other.kind === 'symbol' &&
      other.name === newName &&
      (!isLocal || (other.path === path && scopes[other.line] === scopes[line]))
    );
  });
  const clash = clashes.find(({ role }) => role === 'definition') ?? clashes.at(0);
  if (clash) throw refusal(`"${newName}" is already in use on ${where(clash)}.`);
}

export function checkByAssembling(newName: string, program: Program, renamed: FileSystem): void {
  const before = program.assembly;
  const after = assemble(program.path, renamed, before.options);
  if (!sameOutput(before, after) || !sameBindings(before, after)) {
    throw refusal(`With "${newName}", ${basename(program.path)} would not assemble as it does now.`);
  }
}

/** Two labels can have one address, so equal bytes do not prove that each use still means the same one. */
function sameBindings(before: Assembly, after: Assembly): boolean {
  const pattern = ({ occurrences }: Assembly): string => {
    const numbers = new Map<string, number>();
    for (const { id } of occurrences) if (!numbers.has(id)) numbers.set(id, numbers.size);
    return occurrences.map(({ id }) => numbers.get(id)).join();
  };
  return pattern(before) === pattern(after);
}
