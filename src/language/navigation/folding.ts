import {
  type Connection,
  type FoldingRange,
  FoldingRangeKind,
  type ServerCapabilities,
  SymbolKind,
} from 'vscode-languageserver';
import { blocksOf } from '../blocks';
import type { Source } from '../source';
import type { Context, Workspace } from '../workspace';
import { outlineOf } from './outline';

function commentRuns(source: Source): FoldingRange[] {
  const runs: FoldingRange[] = [];
  source.lines.forEach((_, line) => {
    const { label, operation, comment } = source.line(line);
    if (label || operation || !comment) return;
    const run = runs.at(-1);
    if (run?.endLine === source.above(line)) run.endLine = line;
    else runs.push({ startLine: line, endLine: line, kind: FoldingRangeKind.Comment });
  });
  return runs;
}

function foldsOf(context: Context): FoldingRange[] {
  // The closing line stays in sight.
  const blocks = blocksOf(context.source).map(({ first, last }) => ({ startLine: first, endLine: last - 1 }));
  const labels = outlineOf(context)
    .filter(({ kind }) => kind === SymbolKind.Function || kind === SymbolKind.Variable)
    .map(({ range }) => {
      // Folds must nest, so a label's stops short of a block's edge that it would cross.
      const startLine = range.start.line;
      let endLine = range.end.line;
      for (const block of blocks.toReversed()) {
        if (block.startLine < startLine && startLine <= block.endLine)
          endLine = Math.min(endLine, block.endLine);
        else if (startLine <= block.startLine && block.startLine <= endLine && endLine < block.endLine)
          endLine = block.startLine - 1;
      }
      return { startLine, endLine };
    });
  return [...blocks, ...labels, ...commentRuns(context.source)]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}

export function registerFolding(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onFoldingRanges(({ textDocument }) => {
    const context = workspace.context(textDocument.uri);
    return context ? foldsOf(context).slice(0, workspace.client.textDocument?.foldingRange?.rangeLimit) : [];
  });
  return { foldingRangeProvider: true };
}
