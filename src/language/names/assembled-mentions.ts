import type { Occurrence, SourceLocation } from '../../assembler/assembly';
import type { Program } from '../program';
import { type Mention, placeOf } from './mention';
import type { StructNames } from './struct-names';
import { wordsIn } from './written-names';

/** From the assembler's occurrences to the places in the text that they came from. */
export function assembledMentions(program: Program, structs: StructNames): Mention[] {
  const byPlace = new Map<string, Mention>();
  // Each expansion of a macro has its own local labels, but to the writer they are one.
  const joined = new Map<string, string>();
  const rootOf = (key: string): string => {
    let root = key;
    for (let next = joined.get(root); next !== undefined; next = joined.get(root)) root = next;
    if (root !== key) joined.set(key, root);
    return root;
  };
  for (const occurrence of program.assembly.occurrences) {
    if (structs.implied.has(occurrence)) continue;
    for (const mention of mentionsOf(occurrence, program, structs)) {
      const place = mention.evidence === 'pasted' ? `${placeOf(mention)} ${mention.name}` : placeOf(mention);
      const earlier = byPlace.get(place);
      if (!earlier) {
        byPlace.set(place, mention);
        continue;
      }
      if (mention.role === 'definition') earlier.role = 'definition';
      const [kept, other] = [rootOf(earlier.key), rootOf(mention.key)];
      if (kept !== other) joined.set(other, kept);
    }
  }
  const mentions = [...byPlace.values()];
  for (const mention of mentions) mention.key = rootOf(mention.key);
  return mentions;
}

function mentionsOf(occurrence: Occurrence, program: Program, structs: StructNames): Mention[] {
  const { id, role, at, length, pasted } = occurrence;
  const field = structs.fields.get(occurrence);
  const name = field ?? occurrence.name;
  const kind = field === undefined ? occurrence.kind : 'field';
  const mention = (
    { file, line, column }: SourceLocation,
    width: number,
    evidence: Mention['evidence'],
  ): Mention => {
    const start = column - 1;
    return { key: id, name, kind, role, path: file, line: line - 1, start, end: start + width, evidence };
  };
  const places = pasted ? argumentsNaming(name, occurrence, program) : [at];
  if (places.length === 0) return [mention(at, length, 'pasted')];
  const pieces = kind === 'symbol' ? structs.pieces(name, id) : undefined;
  return places.flatMap((place) => {
    const whole = mention(place, pasted ? name.length : length, 'assembled');
    return (
      pieces?.map(({ offset, ...piece }) => {
        const start = whole.start + offset;
        return { ...whole, ...piece, start, end: start + piece.name.length };
      }) ?? [whole]
    );
  });
}

/** Where a name that a macro was given whole is written: in its call, or in a call further out. */
function argumentsNaming(name: string, { origin }: Occurrence, program: Program): SourceLocation[] {
  for (let call = origin; call?.kind === 'macro'; call = call.parent) {
    const { at } = call;
    const { text, operandsStart, operandsEnd } = program.source(at.file).line(at.line - 1);
    const words = wordsIn(text, operandsStart, operandsEnd).filter((word) => word.text === name);
    if (words.length > 0) return words.map(({ start }) => ({ ...at, column: start + 1 }));
  }
  return [];
}
