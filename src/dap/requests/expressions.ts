import type { DebugProtocol } from '@vscode/debugprotocol';
import { assign, splitAssignment } from '../../debugger/expressions/assign';
import { asMeantAt } from '../../debugger/expressions/hovered-name';
import { compileShown } from '../../debugger/expressions/show-expression';
import { inlineValues } from '../../debugger/inspection/inline-values';
import { completions } from '../completions';
import { asksForHelp, consoleHelp, HELP_IS_TAKEN, spellsHelp } from '../console-help';
import * as custom from '../custom-messages';
import { notationOf } from '../variables/variable-source';
import type { Value } from '../variables/variables';
import { frameOf, frameScope } from './frame-scope';
import { editing, forClient, type RequestContext, type RequestGroup } from './request-context';

/** Watches, hovers, inline values and the console. */
export function expressionRequests(context: RequestContext): RequestGroup {
  const show = ({
    expression,
    frameId,
    format,
    source,
    line,
    column,
    context: use,
  }: DebugProtocol.EvaluateArguments): Value => {
    const { session, variables } = context.run;
    const builtLine = source && line !== undefined && context.positions.builtLine(source, line);
    const place = builtLine ? { file: context.positions.ourPath(source), line: builtLine } : undefined;
    const options = { notation: notationOf(format), explained: use === 'hover' };
    const hovered = use === 'hover' &&
      place && { ...place, column: column && context.positions.ourColumn(column) };
    const meant = hovered ? asMeantAt(expression, hovered, session.sources) : expression;
    const shown = compileShown(meant, frameScope(session, frameId, place), options)();
    return forClient(context, variables.result(shown));
  };
  const set = editing(
    context,
    ({ expression, value, frameId, format }: DebugProtocol.SetExpressionArguments) => {
      assign(expression, value, frameScope(context.run.session, frameId), context.run);
      return show({ expression, frameId, format });
    },
  );

  return {
    capabilities: {
      supportsEvaluateForHovers: true,
      supportsSetExpression: true,
      supportsValueFormattingOptions: true,
      supportsCompletionsRequest: true,
      completionTriggerCharacters: ['.', ','],
    },
    handlers: {
      evaluate: (args: DebugProtocol.EvaluateArguments) => {
        const { session } = context.run;
        const inConsole = (args.context ?? 'repl') === 'repl';
        if (inConsole && asksForHelp(args.expression, session))
          return { result: consoleHelp(session), variablesReference: 0 };
        // A watch or a hover is evaluated unasked, so it must never change the machine.
        const sides = inConsole && splitAssignment(args.expression);
        const { value, ...rest } = sides
          ? set({ ...args, expression: sides.target, value: sides.value })
          : show(args);
        return {
          result: inConsole && spellsHelp(args.expression) ? `${value} ${HELP_IS_TAKEN}` : value,
          ...rest,
        };
      },
      setExpression: set,
      completions: ({ text, line, column }: DebugProtocol.CompletionsArguments) => {
        const { positions, run } = context;
        const row = text.split('\n').at(line === undefined ? 0 : positions.ourLine(line) - 1) ?? '';
        const typed = row.slice(0, positions.ourColumn(column) - 1);
        const { items, length } = completions(typed, run.session);
        const start = positions.clientColumn(typed.length - length + 1);
        return { targets: items.map((item) => ({ ...item, start, length })) };
      },
      [custom.INLINE_VALUES_REQUEST]: ({
        frameId,
      }: custom.InlineValuesArguments): custom.InlineValuesBody => {
        const { positions, run } = context;
        const frame = frameOf(run.session, frameId);
        if (!frame?.at) return { values: [] };
        const { file } = frame.at;
        const { source } = positions.locate(frame.at);
        const values = inlineValues(run.session, frame).flatMap(({ line: built, text }) => {
          const line = positions.editorLine({ file, line: built }, source);
          return line === undefined ? [] : { line, text };
        });
        return { values };
      },
    },
  };
}
