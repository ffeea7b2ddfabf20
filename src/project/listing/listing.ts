/** Source-level debugging for a binary that lwasm or asm6809 built. */
import type { Assembly, AssemblySymbol, Diagnostic, DialectName, Placement } from '../../assembler/assembly';
import { decodeSource } from '../../assembler/decode-source';
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import { asciiText } from '../../formats/bytes';
import { asOneSegment, type ProgramImage } from '../../formats/program-image';
import type { FileSystem } from '../../host/file-system';
import { basename, dirname, join, withExtension } from '../../host/paths';
import { readInput } from '../read-input';
import type { Settings } from '../settings';
import { Declarations } from './declarations';
import { itemSizeOf, makesData, reserves } from './operations';
import { Candidates, locateByName, locateInStep, type Place } from './locate';
import { readRows, type Row } from './rows';

export interface Listing {
  path: string;
  dialect: DialectName;
  rows: Row[];
}

const EXTENSIONS = ['.lst', '.list', '.lis'];
/** After these, the next address says nothing of the line before. */
const MOVES = /^(org|reorg|section|endsection|phase|dephase)$/;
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
  const declarations = new Declarations(dialect, rows);
  let offset = 0;
  rows.forEach((row, index) => {
    const [symbol, extent] = [symbolOf(row, places[index]), extentOf(rows, index, declarations)];
    if (symbol) symbols.push({ ...symbol, nextPlacement: placements.length });
    for (const implied of declarations.implied.get(row) ?? [])
      symbols.push({
        ...implied,
        local: symbol?.local ?? false,
        at: places[index].at,
        nextPlacement: placements.length,
      });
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
  declarations: Declarations,
): Pick<Placement, 'address' | 'length' | 'kind' | 'itemSize' | 'struct'> | undefined {
  const row = rows[index];
  const { address, bytes, operation } = row;
  if (address === undefined) return undefined;
  const type = { itemSize: itemSizeOf(operation), struct: declarations.structOf(row) };
  if (bytes.length)
    return { address, length: bytes.length, kind: makesData(operation) ? 'data' : 'code', ...type };
  if (!reserves(operation) && !type.struct) return undefined;
  // A listing does not give the size of reserved space. Where nothing tells, it counts as one item.
  const length =
    declarations.certainSize(row) ??
    distanceToNext(rows, index, address) ??
    declarations.likelySize(row) ??
    type.itemSize;
  return length > 0 ? { address, length, kind: 'reserved', ...type } : undefined;
}

function distanceToNext(rows: Row[], index: number, address: number): number | undefined {
  for (let next = index + 1; next < rows.length && !MOVES.test(rows[next].operation); next++) {
    const found = rows[next].address;
    if (found !== undefined) return found - address;
  }
  return undefined;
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
