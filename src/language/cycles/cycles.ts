/** Cycle counts: a hint on each line, and the total of a selection. */
import {
  type Connection,
  DidChangeConfigurationNotification,
  type InlayHint,
  type Range,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { addCosts, formatCycles, NO_COST } from '../../isa/cost';
import { CYCLES_PER_LINE } from '../../machine/machine';
import type { Source } from '../source';
import type { Workspace } from '../workspace';
import { LineCosts } from './line-costs';
import { SELECTION_COST_REQUEST, type SelectionCost, type SelectionCostParams } from './selection-cost';

const SETTING = 'wyvern.cycleHints';

export function registerCycles(connection: Connection, workspace: Workspace): ServerCapabilities {
  const wanted = hintsSetting(connection, workspace);

  connection.languages.inlayHint.on(async ({ textDocument: { uri }, range }) => {
    const context = (await wanted(uri)) && workspace.context(uri);
    if (!context) return [];
    const costs = new LineCosts(context);
    return linesOf(context.source, range.start.line, range.end.line).flatMap((line): InlayHint | [] => {
      const cost = costs.of(line);
      if (!cost || (cost.most === 0 && !cost.waits)) return [];
      // Anywhere before the comment, it would push that out of its column.
      const character = context.source.line(line).text.trimEnd().length;
      const label = formatCycles(cost);
      return {
        position: { line, character },
        label: `${label}~`,
        tooltip: `${label} cycles`,
        paddingLeft: true,
      };
    });
  });

  connection.onRequest(
    SELECTION_COST_REQUEST,
    ({ textDocument, ranges }: SelectionCostParams): SelectionCost | null => {
      const context = workspace.context(textDocument.uri);
      if (!context) return null;
      const costs = new LineCosts(context);
      const lines = new Set(
        ranges.flatMap((range) => linesOf(context.source, range.start.line, lastLine(range))),
      );
      // A macro's body counts only on its own; beside a call, it would count twice.
      const isBody = (line: number): boolean => costs.isInMacro(line);
      const making = [...lines].filter((line) => costs.uses(line).length > 0);
      const counted = making.every(isBody) ? making : making.filter((line) => !isBody(line));
      if (counted.length === 0) return null;
      const total = counted.map((line) => costs.of(line) ?? NO_COST).reduce(addCosts);
      return { ...total, scanLines: [total.fewest / CYCLES_PER_LINE, total.most / CYCLES_PER_LINE] };
    },
  );

  return { inlayHintProvider: true };
}

function lastLine({ start, end }: Range): number {
  return end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
}

function linesOf({ lines }: Source, first: number, last: number): number[] {
  return Array.from({ length: Math.min(last + 1, lines.length) - first }, (_, index) => first + index);
}

/** Gives a function that reads the setting. From its first call, the client is told when to ask for hints again. */
function hintsSetting(connection: Connection, workspace: Workspace): (uri: string) => Promise<boolean> {
  let listening = false;
  const refresh = (): void => {
    if (listening && workspace.client.workspace?.inlayHint?.refreshSupport)
      connection.languages.inlayHint.refresh().catch(() => undefined);
  };
  connection.onDidChangeConfiguration(refresh);
  workspace.onChange((cause) => {
    if (cause === 'other') refresh();
  });
  return async (scopeUri) => {
    const { configuration, didChangeConfiguration } = workspace.client.workspace ?? {};
    if (!listening && didChangeConfiguration?.dynamicRegistration)
      void connection.client.register(DidChangeConfigurationNotification.type, { section: SETTING });
    listening = true;
    return (
      !configuration ||
      (await connection.workspace.getConfiguration({ scopeUri, section: SETTING })) !== false
    );
  };
}
