import type { Source } from './source';

/** Lines from 0, inclusive. An ELSE ends one conditional block and begins the next. */
export interface Block {
  kind: 'macro' | 'struct' | 'conditional';
  first: number;
  last: number;
}

const OPENERS: Partial<Record<string, Block['kind']>> = { macro: 'macro', macr: 'macro', struct: 'struct' };
const CLOSERS: Partial<Record<string, Block['kind']>> = {
  endm: 'macro',
  ends: 'struct',
  endstruct: 'struct',
  endif: 'conditional',
  endc: 'conditional',
  else: 'conditional',
  elsif: 'conditional',
};

/** From the text alone, in order of their first lines. One that is never closed runs to the end. */
export function blocksOf(source: Source): Block[] {
  const blocks: Block[] = [];
  const open: Block[] = [];
  source.lines.forEach((_, line) => {
    const { keyword, builtIn } = source.line(line);
    if (!builtIn) return;
    const closed = open.findLastIndex(({ kind }) => kind === CLOSERS[keyword]);
    if (closed >= 0) for (const block of open.splice(closed)) block.last = line;
    const kind = builtIn.conditional && !keyword.startsWith('end') ? 'conditional' : OPENERS[keyword];
    if (!kind) return;
    const block = { kind, first: line, last: source.lines.length - 1 };
    blocks.push(block);
    open.push(block);
  });
  return blocks;
}
