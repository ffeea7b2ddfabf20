export interface IndexedForm {
  /** As the datasheet writes it, with `R` for the register and `n` for the offset. */
  syntax: string;
  /** With the register's and the indirect bits clear. */
  postbyte: number;
  /** Bytes after the postbyte. */
  bytes: number;
  /** On top of the instruction's own, when not indirect. */
  cycles: number;
  documentedAs: 'plain' | 'indirect' | 'both';
}

export const indirectBit = 0x10;
const indirectCycles = 3;

/** In the order of the postbyte's bits 6 and 5. */
export const indexRegisters: readonly string[] = ['x', 'y', 'u', 's'];

function form(
  syntax: string,
  postbyte: number,
  bytes: number,
  cycles: number,
  documentedAs: IndexedForm['documentedAs'] = 'both',
): IndexedForm {
  return { syntax, postbyte, bytes, cycles, documentedAs };
}

export const indexedForms = {
  offset5: form('n,R', 0x00, 0, 1, 'plain'),
  increment1: form(',R+', 0x80, 0, 2, 'plain'),
  increment2: form(',R++', 0x81, 0, 3),
  decrement1: form(',-R', 0x82, 0, 2, 'plain'),
  decrement2: form(',--R', 0x83, 0, 3),
  noOffset: form(',R', 0x84, 0, 0),
  offsetB: form('b,R', 0x85, 0, 1),
  offsetA: form('a,R', 0x86, 0, 1),
  offset8: form('n,R', 0x88, 1, 1),
  offset16: form('n,R', 0x89, 2, 4),
  offsetD: form('d,R', 0x8b, 0, 4),
  relative8: form('n,pcr', 0x8c, 1, 1),
  relative16: form('n,pcr', 0x8d, 2, 5),
  extended: form('n', 0x8f, 2, 2, 'indirect'),
};

const byPostbyte = new Map(Object.values(indexedForms).map((each) => [each.postbyte, each]));

export interface DecodedPostbyte {
  form: IndexedForm;
  register: string;
  indirect: boolean;
  /** On top of the instruction's own. */
  cycles: number;
  undocumented: boolean;
}

/** Undefined for the three patterns that select no form: $87, $8A and $8E. */
export function decodePostbyte(postbyte: number): DecodedPostbyte | undefined {
  const found = postbyte & 0x80 ? byPostbyte.get(postbyte & 0x8f) : indexedForms.offset5;
  if (!found) return undefined;
  const indirect = postbyte >= 0x80 && (postbyte & indirectBit) !== 0;
  const registerNumber = (postbyte >> 5) & 3;
  return {
    form: found,
    register: indexRegisters[registerNumber],
    indirect,
    cycles: found.cycles + (indirect ? indirectCycles : 0),
    undocumented:
      found.documentedAs === (indirect ? 'plain' : 'indirect') ||
      (found === indexedForms.extended && registerNumber !== 0),
  };
}
