import type { Range, TextDocumentIdentifier } from 'vscode-languageserver';
import type { Cost } from '../../isa/cost';

/** Gives a SelectionCost, or null where the lines make nothing. */
export const SELECTION_COST_REQUEST = 'wyvern/selectionCost';

export interface SelectionCostParams {
  textDocument: TextDocumentIdentifier;
  /** A line counts once, unless a range only ends at its start. */
  ranges: Range[];
}

export interface SelectionCost extends Cost {
  /** For `fewest` and `most`, at the slow rate. */
  scanLines: [number, number];
}
