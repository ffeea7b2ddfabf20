import type { Occurrence } from '../../assembler/assembly';
import type { Mention } from './mention';

/** One name within a longer one. */
export interface Piece {
  key: string;
  kind: Mention['kind'];
  name: string;
  offset: number;
}

/** Takes `hero.position.x` and `sizeof{point}` apart, into the instance, struct and fields that they are made of. */
export class StructNames {
  /** Definitions that no text spells out: an instance's members, and sizes. */
  readonly implied = new Set<Occurrence>();
  /** The definition of each field, with the field's own name. */
  readonly fields = new Map<Occurrence, string>();
  private readonly made = new Set<string>();
  private readonly fieldKeys = new Set<string>();
  private readonly structs = new Set<string>();
  /** The struct that an instance or a field is one of. */
  private readonly types = new Map<string, string>();

  constructor(occurrences: readonly Occurrence[]) {
    let open: string | undefined;
    let previous: Occurrence | undefined;
    let type: Occurrence | undefined;
    for (const occurrence of occurrences) {
      const { id, name, kind, role, at } = occurrence;
      if (kind === 'struct') {
        if (role === 'reference') type = occurrence;
        else this.structs.add((open = name));
      }
      if (kind !== 'symbol' || role !== 'definition') continue;
      const sameLine = (other?: Occurrence): boolean =>
        other?.at.line === at.line && other.at.file === at.file && other.origin === occurrence.origin;
      if (name.startsWith('sizeof{') || sameLine(previous)) {
        this.implied.add(occurrence);
        this.made.add(name);
        if (name === `sizeof{${open ?? ''}}`) open = undefined;
        continue;
      }
      previous = occurrence;
      if (type && sameLine(type)) this.types.set(id, type.name);
      if (open !== undefined && name.startsWith(`${open}.`)) {
        this.fields.set(occurrence, name.slice(open.length + 1));
        this.fieldKeys.add(id);
        this.made.add(name);
      }
    }
  }

  /** Undefined for a name that no struct made. */
  pieces(name: string, id: string): Piece[] | undefined {
    if (!this.made.has(name)) return undefined;
    const sized = /^sizeof\{(.*)\}$/.exec(name)?.[1];
    const scope = id.slice(name.length);
    const pieces: Piece[] = [];
    let offset = sized === undefined ? 0 : 'sizeof{'.length;
    let type: string | undefined;
    // A name may have dots of its own, so words gather until they name something.
    let words: string[] = [];
    for (const word of (sized ?? name).split('.')) {
      words.push(word);
      const text = words.join('.');
      const piece = type === undefined ? this.head(text, scope) : this.field(type, text);
      if (!piece) continue;
      pieces.push({ ...piece, name: text, offset });
      type = piece.kind === 'struct' ? text : this.types.get(piece.key);
      offset += text.length + 1;
      words = [];
    }
    return pieces;
  }

  private head(name: string, scope: string): Pick<Piece, 'key' | 'kind'> | undefined {
    if (this.types.has(name + scope)) return { key: name + scope, kind: 'symbol' };
    return this.structs.has(name) ? { key: `struct ${name}`, kind: 'struct' } : undefined;
  }

  private field(struct: string, name: string): Pick<Piece, 'key' | 'kind'> | undefined {
    const key = `${struct}.${name}`;
    return this.fieldKeys.has(key) ? { key, kind: 'field' } : undefined;
  }
}
