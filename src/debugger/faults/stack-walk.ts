/** Follows a routine from its entry to one of its returns, to find what it did to the stack on the way. */
import type { Disassembly } from '../../isa/disassemble';
import type { Assembled } from './assembled';
import { flowOf, namedAddress } from '../../isa/instruction-flow';

/** One byte that is still on the stack. */
export interface Pushed {
  address: number;
  /** None for room that was only made, as by LEAS. */
  register?: string;
}

export interface StackPath {
  /** The last to be pushed comes last. */
  left: Pushed[];
  /** Bytes pushed less bytes pulled. */
  depth: number;
  /** The first instruction to take more than the routine had put there. */
  overdrawn?: { address: number; withOwnBytes: boolean };
}

export interface StackWalk {
  /** One that has the depth that was asked for. */
  path?: StackPath;
  hasBalancedReturn: boolean;
}

const MOST_STEPS = 20_000;
/** A push in a loop could otherwise be followed for ever. */
const DEPTH_TO_SPARE = 64;
const LONGEST_DATA_AFTER_CALL = 0x400;

/** `depth` is as it stands when the return at `exit` comes to pull PC, or before an RTI. Calls are taken to balance. */
export function walkStack(assembled: Assembled, entry: number, exit: number, depth: number): StackWalk {
  const walk: StackWalk = { hasBalancedReturn: false };
  const seen = new Set<string>();
  const queue: [number, StackPath][] = [[entry, { left: [], depth: 0 }]];
  for (const [address, before] of queue) {
    const key = `${address} ${before.depth}`;
    if (seen.has(key) || Math.abs(before.depth) > Math.abs(depth) + DEPTH_TO_SPARE) continue;
    if (seen.add(key).size > MOST_STEPS) break;
    const decoded = assembled.decode(address);
    const path = afterInstruction(before, decoded, address);
    if (!path) continue;
    if (flowOf(decoded) === 'return') {
      walk.hasBalancedReturn ||= path.depth === 0;
      if (address === exit && path.depth === depth) walk.path ??= path;
    }
    for (const next of successors(assembled, decoded, address)) queue.push([next, path]);
  }
  return walk;
}

function successors(assembled: Assembled, decoded: Disassembly, address: number): number[] {
  const next = (address + decoded.length) & 0xffff;
  const { target } = decoded;
  switch (flowOf(decoded)) {
    case 'onward':
      return [next];
    case 'call':
      return [pastData(assembled, next)];
    case 'fork':
      return [next, target ?? next];
    case 'return':
      return [];
    default:
      return target === undefined ? [] : [namedAddress(decoded) ?? assembled.machine.peekWord(target)];
  }
}

function pastData({ sources }: Assembled, start: number): number {
  let address = start;
  while (address < start + LONGEST_DATA_AFTER_CALL && sources.placementAt(address)?.kind === 'data')
    address++;
  return address;
}

/** Nothing where S is given a value that cannot be followed. */
function afterInstruction(path: StackPath, decoded: Disassembly, address: number): StackPath | undefined {
  const { mnemonic, operand, text } = decoded;
  if (mnemonic === 'pshs') return push(path, address, bytesOf(operand.split(',').reverse()));
  if (mnemonic === 'puls')
    return pull(path, address, bytesOf(operand.split(',').filter((name) => name !== 'pc')));
  if (mnemonic === 'leas') {
    const offset = Number(/^[<>]*(-?\d*),s$/.exec(operand)?.[1]);
    if (Number.isNaN(offset)) return undefined;
    return (offset < 0 ? push : pull)(path, address, unnamed(Math.abs(offset)));
  }
  if (/^(?:lds |(?:tfr|exg|pulu) .*\bs\b(?!,[dxyu]$)|exg s,)/.test(text)) return undefined;
  const [, down = '', up = ''] = /,(-*)s(\+*)\]?$/.exec(operand) ?? [];
  if (down)
    return push(path, address, mnemonic.startsWith('st') ? bytesOf([mnemonic[2]]) : unnamed(down.length));
  return up ? pull(path, address, unnamed(up.length)) : path;
}

function unnamed(count: number): undefined[] {
  return new Array<undefined>(count).fill(undefined);
}

function bytesOf(registers: string[]): string[] {
  return registers.flatMap((name) => {
    if (name === 'd') return ['b', 'a'];
    if (name.startsWith('#')) return [];
    return /^(?:[xyus]|pc)$/.test(name) ? [name, name] : [name];
  });
}

function push(path: StackPath, address: number, bytes: (string | undefined)[]): StackPath {
  const left = [...path.left, ...bytes.map((register) => ({ address, register }))];
  const depth = path.depth + bytes.length;
  // What was overdrawn has been put back first.
  return depth >= 0 && path.depth < 0
    ? { left: left.slice(left.length - depth), depth }
    : { ...path, left, depth };
}

/** A pull is matched with a push of the same register where there is one, as the author will have meant it. */
function pull(path: StackPath, address: number, bytes: (string | undefined)[]): StackPath {
  const left = [...path.left];
  let unmatched = 0;
  for (const name of bytes) {
    const index = name ? left.findLastIndex(({ register }) => register === name) : -1;
    if (index < 0) unmatched++;
    else left.splice(index, 1);
  }
  const depth = path.depth - bytes.length;
  const overdrawn = depth < 0 ? (path.overdrawn ?? { address, withOwnBytes: path.depth > 0 }) : undefined;
  return { left: left.slice(0, Math.max(0, left.length - unmatched)), depth, overdrawn };
}
