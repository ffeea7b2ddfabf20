/** What a rename would have to change, and the reasons to refuse that do not depend on the new name. */
import { basename, dirname } from '../../host/paths';
import { includedName, nearbySources, pathsEndingIn, sourceLines } from '../../project/search/nearby-sources';
import { type Mention, mentionRange, sharedPlaceOf } from '../names/mention';
import { namesOf } from '../names/name-index';
import { wordsIn } from '../names/written-names';
import type { Program } from '../program';
import type { Workspace } from '../workspace';
import { refusal, where } from './refusal';

/** The name's mentions in each program that reads one of them. Throws a refusal. */
export function renameTargets(
  start: Mention,
  program: Program,
  workspace: Workspace,
): Map<Program, Mention[]> {
  const own = namesOf(program).of(start.key);
  checkRenamable(start.name, own, program, workspace);
  const definitions = definitionsIn(own, workspace);
  const targets = new Map([[program, own]]);
  const searched = new Set<string>();
  for (const mentions of targets.values()) {
    for (const mention of mentions) {
      if (searched.has(mention.path)) continue;
      searched.add(mention.path);
      for (const other of workspace.allReading(mention.path)) {
        if (targets.has(other)) continue;
        const names = namesOf(other);
        const same = names.at(other.source(mention.path), mentionRange(mention).start);
        const theirs = same ? names.of(same.key) : [];
        if (definitionsIn(theirs, workspace) !== definitions) {
          throw refusal(
            `${basename(mention.path)} is also part of ${basename(other.path)}, where "${start.name}" is defined differently.`,
          );
        }
        checkRenamable(start.name, theirs, other, workspace);
        targets.set(other, theirs);
      }
    }
  }
  return targets;
}

function definitionsIn(mentions: Mention[], { files }: Workspace): string {
  return mentions
    .filter(({ role }) => role === 'definition')
    .map((mention) => sharedPlaceOf(mention, files))
    .sort()
    .join('\n');
}

function checkRenamable(name: string, mentions: Mention[], program: Program, workspace: Workspace): void {
  const { builtInIncludes, identities } = workspace.files;
  if (Object.hasOwn(program.assembly.options.defines ?? {}, name)) {
    throw refusal(`"${name}" is defined by the settings or the build script.`);
  }
  if (!mentions.some(({ role }) => role === 'definition')) throw refusal(`"${name}" is not defined.`);
  for (const mention of mentions) {
    const { path, line, role, evidence } = mention;
    if (role === 'definition' && program.source(path).line(line).labelIsNumbered) {
      throw refusal('A numbered label is found by its position, and has no name to change.');
    }
    if (builtInIncludes !== undefined && identities.same(dirname(path), builtInIncludes)) {
      throw refusal(
        `"${name}" is in ${basename(path)}, which comes with Wyvern. Copy that file into the project first.`,
      );
    }
    if (evidence === 'pasted') {
      throw refusal(`A macro puts "${name}" together from its arguments, on ${where(mention)}.`);
    }
    if (evidence === 'guessed') {
      throw refusal(
        `The assembler does not read "${name}" on ${where(mention)} as a name, so it may mean something else there.`,
      );
    }
  }
  const unread = unreadIncludes(program, workspace).find((path) =>
    sourceLines(path, workspace.files).some((text) =>
      wordsIn(text, 0, text.search(/;|$/)).some(
        (word) => word.text === name || word.text.split(/[.{}]/).includes(name),
      ),
    ),
  );
  if (unread)
    throw refusal(`"${name}" is also in ${basename(unread)}, which only a skipped branch includes.`);
}

/** The files that INCLUDE lines name and the assembler never opened. */
function unreadIncludes(program: Program, { roots, files }: Workspace): string[] {
  const { inclusions } = program.assembly;
  const skipped = namesOf(program).sources.flatMap(({ path, lines }) =>
    lines.flatMap((text, line) => {
      const name = includedName(text);
      return name && !inclusions.some(({ at }) => at.file === path && at.line === line + 1) ? name : [];
    }),
  );
  if (skipped.length === 0) return [];
  const nearby = nearbySources([dirname(program.path), ...roots], files);
  const unread = new Set(skipped.flatMap((name) => pathsEndingIn(name, nearby)));
  for (const path of unread) {
    for (const name of sourceLines(path, files).flatMap((text) => includedName(text) ?? [])) {
      for (const included of pathsEndingIn(name, nearby)) unread.add(included);
    }
  }
  return [...unread].filter((path) => !program.reads(path));
}
