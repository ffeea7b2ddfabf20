import type { Placement } from '../../assembler/assembly';
import { SourceFiles } from '../../assembler/reading/source-files';
import { settle } from '../../assembler/settle';
import type { FileSystem } from '../../host/file-system';
import type { Program } from '../program';

type BytesOf = (placement: Placement) => Uint8Array;

const known = new WeakMap<Program, BytesOf>();

/** The bytes that each line of a program made. */
export function placedBytes(program: Program, files: FileSystem): BytesOf {
  const bytesOf = known.get(program) ?? fromImage(program) ?? fromAssembler(program, files);
  known.set(program, bytesOf);
  return bytesOf;
}

/** Undefined where bytes load over one another, or not where they run, as after PUT or PHASE. */
function fromImage({ assembly: { image, placements } }: Program): BytesOf | undefined {
  const memory = new Uint8Array(0x10000);
  const unclaimed = new Uint8Array(0x10000);
  for (const { address, bytes } of image.segments) {
    memory.set(bytes, address);
    unclaimed.fill(1, address, address + bytes.length);
  }
  for (const { kind, address, length } of placements) {
    if (kind === 'reserved') continue;
    for (let at = address; at < address + length; at++) {
      if (!unclaimed[at]) return undefined;
      unclaimed[at] = 0;
    }
  }
  return ({ address, length }) => memory.subarray(address, address + length);
}

function fromAssembler({ path, assembly }: Program, files: FileSystem): BytesOf {
  const { dialect, options, placements } = assembly;
  const includePaths = options.includePaths ?? [];
  const { report } = settle(dialect, new SourceFiles(files, path, includePaths), options).pass;
  const made = new Map(report.placements.map((_, index) => [placements[index], report.bytesOf(index)]));
  return (placement) => made.get(placement) ?? new Uint8Array();
}
