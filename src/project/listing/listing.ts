/** Source-level debugging for a binary that lwasm or asm6809 built. */
import type { Assembly, AssemblySymbol, Diagnostic, DialectName, Placement } from '../../assembler/assembly';
import { decodeSource } from '../../assembler/decode-source';
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { parseNumber } from '../../base/parse-number';
import { asciiText } from '../../formats/bytes';
import { asOneSegment, type ProgramImage } from '../../formats/program-image';
import type { FileSystem } from '../../host/file-system';
import { basename, dirname, join, withExtension } from '../../host/paths';
import { readInput } from '../read-input';
import type { Settings } from '../settings';
import { Candidates, locateByName, locateInStep, type Place } from './locate';
import { readRows, type Row } from './rows';

export interface Listing {
  path: string;
  dialect: DialectName;
  rows: Row[];
}

const EXTENSIONS = ['.lst', '.list', '.lis'];
const DATA =
  /^\.?(fc[bcinsvz]|fdbs?|fqb|fzb|rz[bdq]|zm[bdq]|bsz|fill|align|includebin|d[bw]|byte|word|quad|asci[isz]|str[sz]?)$/;
const RESERVES = /^\.?(rm[bdqw]|ds|blkb|rs)$/;
const WORDS = /^\.?(fdbs?|rm[dw]|rzd|zmd|dw|word)$/;
const QUADS = /^\.?(fqb|rmq|rzq|zmq|quad)$/;
/** After these, bytes load somewhere other than at the address listed. */
const DISPLACEMENTS = ['put', 'phase'];

/** The one that the settings name, or else one beside the program and named like it. */
export function findListing(program: string, settings: Settings, files: FileSystem): Listing | undefined {
  const names = [withExtension(basename(program), ''), basename(program)].flatMap((stem) =>
    EXTENSIONS.map((extension) => stem.toLowerCase() + extension),
  );
  const beside = files.list(dirname(program)).find((name) => names.includes(name.toLowerCase()));
  const path = settings.listing ?? (beside && join(dirname(program), beside));
  if (!path) return undefined;
  const listing = { path, ...readRows(decodeSource(readInput('listing', path, files)).replace(/\n$/, '')) };
  if (listing.rows.some(({ bytes }) => bytes.length)) return listing;
  if (settings.listing === undefined) return undefined;
  throw new InputError(`${path} is not a listing from lwasm or asm6809: no line has an address and bytes`);
}

export function assemblyFromListing(
  listing: Listing,
  image: ProgramImage,
  { includePaths = [] }: Settings,
  files: FileSystem,
): Assembly {
  const { path, dialect, rows } = listing;
  // A listing is often in a build folder, beside that of the sources.
  const candidates = new Candidates([dirname(path), ...includePaths, dirname(dirname(path))], files);
  const inSources = (dialect === 'lwasm' ? locateByName : locateInStep)(rows, candidates);
  const places = rows.map(
    ({ listingLine }, index): Place =>
      inSources.at(index) ?? { at: { file: path, line: listingLine, column: 1 } },
  );
  const placements: Placement[] = [];
  const symbols: AssemblySymbol[] = [];
  let offset = 0;
  rows.forEach((row, index) => {
    const [symbol, extent] = [symbolOf(row, places[index]), extentOf(rows, index)];
    if (symbol) symbols.push({ ...symbol, nextPlacement: placements.length });
    // A listing does not say where displaced bytes load.
    if (extent) placements.push({ ...extent, loadAddress: extent.address, offset, ...places[index] });
    offset += row.bytes.length;
  });
  return {
    dialect,
    image,
    symbols,
    placements,
    bytes: Uint8Array.from(rows.flatMap(({ bytes }) => bytes)),
    diagnostics: differences(listing, image),
    occurrences: [],
    skipped: [],
    options: {},
    pragmaChanges: [],
    inclusions: [],
    notes: [],
    files: [...new Set(places.map(({ at }) => at.file))],
  };
}

function extentOf(
  rows: Row[],
  index: number,
): Pick<Placement, 'address' | 'length' | 'kind' | 'itemSize'> | undefined {
  const { address, bytes, operation, operand } = rows[index];
  if (address === undefined) return undefined;
  const itemSize = WORDS.test(operation) ? 2 : QUADS.test(operation) ? 4 : 1;
  if (bytes.length)
    return { address, length: bytes.length, kind: DATA.test(operation) ? 'data' : 'code', itemSize };
  if (!RESERVES.test(operation)) return undefined;
  const count = parseNumber(operand);
  const length = count === undefined ? distanceToNext(rows, index, address) : count * itemSize;
  return length > 0 ? { address, length, kind: 'reserved', itemSize } : undefined;
}

/** A listing does not give the size of reserved space. Where the next address is unrelated, it counts as one byte. */
function distanceToNext(rows: Row[], index: number, address: number): number {
  for (let next = index + 1; next < rows.length && !/^(org|section)$/.test(rows[next].operation); next++) {
    const found = rows[next].address;
    if (found !== undefined) return found - address;
  }
  return 1;
}

function symbolOf({ label: name, operation, address, value }: Row, place: Place): AssemblySymbol | undefined {
  const known = value ?? address;
  if (known === undefined || !/^[a-z_.@?][\w.@?$]*$/i.test(name) || /^(macro|struct)$/.test(operation))
    return undefined;
  const local = /[@?$]/.test(name) || place.origin?.kind === 'macro';
  return { name, value: known, kind: value === undefined ? 'label' : 'constant', local, at: place.at };
}

function differences({ path, rows }: Listing, image: ProgramImage): Diagnostic[] {
  const loaded = asOneSegment(image);
  const displaced = rows.some(({ operation }) => DISPLACEMENTS.includes(operation));
  const wholeBinary = asciiText(loaded.bytes);
  const differing = rows.filter(({ address = 0, bytes }) => {
    const holds = (start: number, memory: Uint8Array): boolean =>
      bytes.every((byte, offset) => memory[address - start + offset] === byte);
    if (holds(loaded.address, loaded.bytes) || image.segments.some((each) => holds(each.address, each.bytes)))
      return false;
    return !(displaced && wholeBinary.includes(asciiText(Uint8Array.from(bytes))));
  });
  return differing.slice(0, 1).map(({ address = 0, listingLine }) => ({
    severity: 'warning',
    message:
      `the listing differs from the binary at ${hex16(address)}` +
      `${differing.length > 1 ? `, and on ${differing.length - 1} more lines` : ''}; build both again`,
    at: { file: path, line: listingLine, column: 1 },
    length: 4,
  }));
}
