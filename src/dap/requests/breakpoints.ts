import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../../base/input-error';
import { parseNumber } from '../../base/parse-number';
import { dataTarget, memoryDataId } from '../../debugger/breakpoints/data-targets';
import { placeNamed } from '../../debugger/breakpoints/places';
import { normalize, spellingKey } from '../../host/paths';
import type { BreakpointBook } from '../breakpoint-book';
import { FAULT_FILTERS, faultsIn } from '../fault-filters';
import { exceptionOf } from '../stop-events';
import type { RequestContext, RequestGroup } from './request-context';

interface Conditions {
  condition?: string;
  hitCondition?: string;
  logMessage?: string;
}

function conditionsOf({ condition, hitCondition, logMessage }: Conditions): Conditions {
  return { condition, hitCondition, logMessage };
}

/** Breakpoints of every kind, and faults as exception breakpoints. */
export function breakpointRequests(context: RequestContext, book: BreakpointBook): RequestGroup {
  return {
    capabilities: {
      supportsConditionalBreakpoints: true,
      supportsHitConditionalBreakpoints: true,
      supportsLogPoints: true,
      supportsFunctionBreakpoints: true,
      supportsInstructionBreakpoints: true,
      supportsDataBreakpoints: true,
      supportsDataBreakpointBytes: true,
      supportsBreakpointLocationsRequest: true,
      supportsExceptionInfoRequest: true,
      exceptionBreakpointFilters: FAULT_FILTERS,
    },
    handlers: {
      setBreakpoints: ({ source, breakpoints, lines }: DebugProtocol.SetBreakpointsArguments) => {
        const asked: DebugProtocol.SourceBreakpoint[] = breakpoints ?? lines?.map((line) => ({ line })) ?? [];
        const addresses = context.disassembled.addresses(source);
        if (addresses) {
          return book.set(
            `page:${source.sourceReference ?? 0}`,
            asked.map((each) => ({
              kind: 'instruction',
              address: addresses[context.positions.ourLine(each.line) - 1],
              ...conditionsOf(each),
            })),
          );
        }
        const path = context.positions.ourPath(source);
        const isCopy = context.positions.builtText(source) !== undefined;
        // An empty list may be for a tab that has just been closed.
        if (asked.length > 0 && !isCopy) context.editorPaths.learn(path);
        // To an editor a link is another document, with breakpoints of its own.
        return book.set(
          isCopy
            ? `built:${source.sourceReference ?? 0}`
            : `file:${spellingKey(context.identities.asOnDisk(normalize(path), Infinity))}`,
          asked.map((each) => ({
            kind: 'line',
            path,
            line: context.positions.ourLine(each.line),
            ...conditionsOf(each),
          })),
          source,
        );
      },
      setFunctionBreakpoints: ({ breakpoints }: DebugProtocol.SetFunctionBreakpointsArguments) =>
        book.set(
          'labels',
          breakpoints.map((each) => ({ ...placeNamed(each.name), ...conditionsOf(each) })),
        ),
      setInstructionBreakpoints: ({ breakpoints }: DebugProtocol.SetInstructionBreakpointsArguments) =>
        book.set(
          'instructions',
          breakpoints.map((each) => ({
            kind: 'instruction',
            address: (parseNumber(each.instructionReference) ?? NaN) + (each.offset ?? 0),
            ...conditionsOf(each),
          })),
        ),
      setDataBreakpoints: ({ breakpoints }: DebugProtocol.SetDataBreakpointsArguments) =>
        book.set(
          'data',
          breakpoints.map((each) => ({
            kind: 'data',
            dataId: each.dataId,
            access: each.accessType ?? 'write',
            ...conditionsOf(each),
          })),
        ),
      setExceptionBreakpoints: ({ filters }: DebugProtocol.SetExceptionBreakpointsArguments) => {
        book.setFaults(filters.flatMap(faultsIn));
        return { breakpoints: filters.map((filter) => ({ verified: faultsIn(filter).length > 0 })) };
      },

      breakpointLocations: ({ source, line, endLine = line }: DebugProtocol.BreakpointLocationsArguments) => {
        const { positions, launched } = context;
        if (context.disassembled.addresses(source)) return { breakpoints: [{ line }] };
        const maps = launched ? [launched.session.sources.program, launched.session.sources.firmware] : [];
        const file = positions.ourPath(source);
        const lines = maps
          .flatMap((map) => map.codeLines(file))
          .flatMap((each) => positions.editorLine({ file, line: each }, source) ?? []);
        return {
          breakpoints: lines
            .filter((each) => each >= line && each <= endLine)
            .map((each) => ({ line: each })),
        };
      },
      dataBreakpointInfo: ({
        variablesReference,
        name,
        bytes,
      }: DebugProtocol.DataBreakpointInfoArguments) => {
        const { variables, session } = context.run;
        try {
          const dataId = variablesReference
            ? variables.dataId(variablesReference, name)
            : memoryDataId(name, bytes);
          const { description, only } = dataTarget(dataId, session);
          return {
            dataId,
            description,
            accessTypes: only ? [only] : ['read', 'write', 'readWrite'],
            canPersist: true,
          };
        } catch (error) {
          if (error instanceof InputError) return { dataId: null, description: error.message };
          throw error;
        }
      },
      exceptionInfo: () => {
        const exception = exceptionOf(context.run.session.stop);
        if (!exception) throw new InputError('the machine has not stopped at a fault');
        return { exceptionId: exception.description, description: exception.text, breakMode: 'always' };
      },
    },
  };
}
