/** A program that is not a source: any of the formats, with its listing if it has one. */
import type { Diagnostic } from '../assembler/assembly';
import { InputError } from '../base/input-error';
import { parseNumber } from '../base/parse-number';
import { opensWithLeader } from '../formats/cas';
import { formatForPath, type FormatName, FORMATS, recognise } from '../formats/catalogue';
import { isIntact } from '../formats/corrupt';
import type { StoredFile } from '../formats/stored-file';
import { isText } from '../formats/text';
import type { FileSystem } from '../host/file-system';
import type { Build } from './build';
import { assemblyFromListing, findListing } from './listing/listing';
import { inFile } from './read-input';
import type { Settings } from './settings';

/** Undefined where the program is a source. */
export function buildBinary(
  program: string,
  bytes: Uint8Array,
  settings: Settings,
  files: FileSystem,
): Build | undefined {
  if (bytes.length === 0 && formatForPath(program))
    throw new InputError(`${program}: the file ends at offset 0: it is empty`);
  const given = loadAddressIn(settings);
  const format = formatOf(program, bytes, given !== undefined);
  if (!format) return undefined;
  const diagnostics: Diagnostic[] = [];
  const warn = (message: string): void => {
    diagnostics.push({ severity: 'warning', message, at: { file: program, line: 1, column: 1 }, length: 0 });
  };
  if (given !== undefined && format !== 'raw')
    warn(`the load address is not used, as this file has its own: it is in ${format} format`);

  const listing = findListing(program, settings, files);
  const loadAddress = given ?? listing?.rows.find((row) => row.bytes.length)?.address;
  const { image, restOfTape, passedOver } = inFile(program, () =>
    choose(FORMATS[format].read(bytes, loadAddress), settings.file, warn).load(),
  );
  if (passedOver?.length) warn(passedOver.join('; '));
  const assembly = listing && assemblyFromListing(listing, image, settings, files);
  diagnostics.push(...(assembly?.diagnostics ?? []));
  return { settings, diagnostics, format, image, restOfTape, assembly, listing: listing?.path };
}

function loadAddressIn({ loadAddress }: Settings): number | undefined {
  if (loadAddress === undefined) return undefined;
  const address = parseNumber(String(loadAddress));
  if (address !== undefined && address <= 0xffff) return address;
  throw new InputError(`the load address cannot be ${loadAddress}: expected an address from 0 to $FFFF`);
}

/** Raw bytes can begin like anything, so a load address overrules all but an intact file of another format. */
function formatOf(path: string, bytes: Uint8Array, hasLoadAddress: boolean): FormatName | undefined {
  const format = recognise(bytes, path);
  if (!hasLoadAddress) return format;
  if (!format) return isText(bytes) && (bytes.includes(0x0a) || bytes.includes(0x0d)) ? undefined : 'raw';
  // What comes before a tape that is well into the file is more likely to be code than noise.
  if (format === 'cas' && !opensWithLeader(bytes) && formatForPath(path) !== 'cas') return 'raw';
  return format !== 'rom' && isIntact(() => FORMATS[format].read(bytes).at(0)?.load()) ? format : 'raw';
}

function choose(stored: StoredFile[], wanted: string | undefined, say: (text: string) => void): StoredFile {
  const names = stored.map(({ name }) => name || '(no name)').join(', ') || 'no files';
  if (wanted === undefined) {
    const first = stored.find(({ machineCode }) => machineCode);
    if (!first) throw new InputError(`there is no machine code to load: it holds ${names}`);
    if (stored.length > 1)
      say(`loading ${first.name}, the first machine code among ${names}; choose with "file" or --file`);
    return first;
  }
  const named = stored.filter(({ name }) =>
    [name, name.replace(/\.[^.]*$/, '')].some((form) => form.toUpperCase() === wanted.toUpperCase()),
  );
  if (named.length === 0) throw new InputError(`there is no file ${wanted}: it holds ${names}`);
  const file = named.find(({ machineCode }) => machineCode);
  if (!file) throw new InputError(`${named[0].name} is not machine code, so it cannot be loaded`);
  return file;
}
