import * as vscode from 'vscode';
import {
  INLINE_VALUES_REQUEST,
  type InlineValuesArguments,
  type InlineValuesBody,
} from '../../dap/custom-messages';
import { DEBUG_TYPE } from '../../project/configurations/configurations';
import { DEBUGGABLE_LANGUAGES } from '../language/languages';
import { hoverExpression } from './hover-expression';

/** Values in the source itself: under the mouse, and at the ends of the lines near a stop. */
export function registerEditorValues(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.languages.registerEvaluatableExpressionProvider(DEBUGGABLE_LANGUAGES, {
      provideEvaluatableExpression(document, { line, character }) {
        const found = hoverExpression(document.lineAt(line).text, character);
        return (
          found &&
          new vscode.EvaluatableExpression(
            new vscode.Range(line, found.start, line, found.end),
            found.expression,
          )
        );
      },
    }),
    vscode.languages.registerInlineValuesProvider(DEBUGGABLE_LANGUAGES, {
      async provideInlineValues(document, _viewport, { frameId }) {
        const session = vscode.debug.activeDebugSession;
        if (session?.type !== DEBUG_TYPE) return [];
        const request: InlineValuesArguments = { frameId };
        const { values } = (await session.customRequest(INLINE_VALUES_REQUEST, request)) as InlineValuesBody;
        return values
          .filter(({ line }) => line <= document.lineCount)
          .map(({ line, text }) => new vscode.InlineValueText(document.lineAt(line - 1).range, text));
      },
    }),
  );
}
