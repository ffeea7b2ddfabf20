/** Reads the MOO files of github.com/neetandev/m6809: tagged chunks, with little-endian numbers. */

export const REGISTERS = ['pc', 's', 'u', 'x', 'y', 'dp', 'a', 'b', 'cc'] as const;

export interface Snapshot {
  registers: Partial<Record<(typeof REGISTERS)[number], number>>;
  memory: Map<number, number>;
}

export interface BusCycle {
  kind: 'read' | 'write' | 'idle';
  address: number;
  data: number;
}

export interface CpuVector {
  name: string;
  before: Snapshot;
  after: Snapshot;
  cycles: BusCycle[];
}

const CYCLE_KINDS: Record<string, BusCycle['kind']> = { 'r-m-': 'read', '-wm-': 'write', '----': 'idle' };

function* chunks(bytes: Buffer): Generator<[string, Buffer]> {
  for (let at = 0; at < bytes.length;) {
    const end = at + 8 + bytes.readUInt32LE(at + 4);
    yield [bytes.toString('latin1', at, at + 4), bytes.subarray(at + 8, end)];
    at = end;
  }
}

function records(body: Buffer, size: number): Buffer[] {
  return Array.from({ length: body.readUInt32LE(0) }, (_, i) => body.subarray(4 + i * size));
}

function readSnapshot(body: Buffer): Snapshot {
  const parts = Object.fromEntries(chunks(body));
  const present = REGISTERS.filter((_, bit) => parts.REGS.readUInt16LE(0) & (1 << bit));
  return {
    registers: Object.fromEntries(present.map((name, i) => [name, parts.REGS.readUInt16LE(2 + 2 * i)])),
    memory: new Map(records(parts['RAM '], 5).map((record) => [record.readUInt32LE(0), record[4]])),
  };
}

export function* readVectors(file: Buffer): Generator<CpuVector> {
  for (const [tag, body] of chunks(file)) {
    if (tag !== 'TEST') continue;
    const parts = Object.fromEntries(chunks(body.subarray(4)));
    yield {
      name: `#${body.readUInt32LE(0)} ${parts.NAME.toString('latin1', 4)}`,
      before: readSnapshot(parts.INIT),
      after: readSnapshot(parts.FINA),
      cycles: records(parts.CYCL, 8).map((record) => ({
        kind: CYCLE_KINDS[record.toString('latin1', 4, 8)],
        address: record.readUInt16LE(1),
        data: record[3],
      })),
    };
  }
}
