/** What each request's arguments must be. The router checks them, so a handler can trust their types. */
import * as z from 'zod';
import { limits } from '../assembler/limits';
import { InputError } from '../base/input-error';
import * as custom from './custom-messages';
import { PICTURE_REQUESTS } from '../protocol/picture-messages';
import { REGISTER_REQUESTS } from '../protocol/register-messages';
import { PROFILE_REQUEST, profileArguments } from './profile-messages';

const LONGEST_TEXT = 10_000;
const MOST_BREAKPOINTS = 10_000;
const MOST_INSTRUCTIONS = 0x20000;
/** In base64: 768 KB, which is more than any address space holds. */
const LONGEST_DATA = 1 << 20;

/** Whatever else the protocol allows passes through. */
const object = z.looseObject;
const some = (shape: z.ZodRawShape): z.ZodObject => object(shape).partial();

const text = z.string().max(LONGEST_TEXT);
const natural = z.int().min(0);
const source = some({ path: text, sourceReference: natural });
const format = some({ hex: z.boolean() }).optional();
const frameId = z.int().optional();
const step = some({ granularity: text, targetId: z.int() });
const launch = some({ cwd: text, noDebug: z.boolean(), openPaths: z.array(text) });
const memory = object({ memoryReference: text, offset: z.int().optional() });

function breakpoints(shape: z.ZodRawShape): z.ZodArray {
  return z
    .array(some({ condition: text, hitCondition: text, logMessage: text }).extend(shape))
    .max(MOST_BREAKPOINTS);
}

/** A request that is not here reads no arguments. `parseSettings` checks a launch's settings. */
export const REQUEST_ARGUMENTS: Readonly<Record<string, z.ZodType>> = {
  initialize: some({ pathFormat: text, linesStartAt1: z.boolean(), columnsStartAt1: z.boolean() }),
  launch,
  restart: some({ arguments: launch }),
  cancel: some({ requestId: z.int(), progressId: text }),

  setBreakpoints: object({
    source,
    breakpoints: breakpoints({ line: natural }).optional(),
    lines: z.array(natural).max(MOST_BREAKPOINTS).optional(),
  }),
  setFunctionBreakpoints: object({ breakpoints: breakpoints({ name: text }) }),
  setInstructionBreakpoints: object({
    breakpoints: breakpoints({ instructionReference: text, offset: z.int().optional() }),
  }),
  setDataBreakpoints: object({
    breakpoints: breakpoints({ dataId: text, accessType: z.enum(['read', 'write', 'readWrite']).optional() }),
  }),
  setExceptionBreakpoints: object({ filters: z.array(text) }),
  breakpointLocations: object({ source, line: natural, endLine: natural.optional() }),
  dataBreakpointInfo: object({
    name: text,
    variablesReference: natural.optional(),
    bytes: z.int().optional(),
  }),

  next: step,
  stepIn: step,
  stepOut: step,
  stepBack: step,
  gotoTargets: object({ source, line: natural }),
  goto: object({ targetId: z.int() }),

  stackTrace: some({ startFrame: natural, levels: natural }),
  variables: some({ filter: text, start: natural, count: natural }).extend({
    variablesReference: natural,
    format,
  }),
  setVariable: object({ variablesReference: natural, name: text, value: text, format }),
  source: some({ source, sourceReference: natural }),
  evaluate: some({ context: text, source, line: natural, column: natural }).extend({
    expression: text,
    frameId,
    format,
  }),
  setExpression: object({ expression: text, value: text, frameId, format }),
  completions: object({ text, line: natural.optional(), column: natural }),

  readMemory: memory.extend({ count: natural }),
  writeMemory: memory.extend({ data: z.base64().max(LONGEST_DATA), allowPartial: z.boolean().optional() }),
  disassemble: memory.extend({
    instructionOffset: z.int().min(-MOST_INSTRUCTIONS).max(MOST_INSTRUCTIONS).optional(),
    instructionCount: natural.max(MOST_INSTRUCTIONS),
    resolveSymbols: z.boolean().optional(),
  }),

  [custom.STEP_BEAM_REQUEST]: object({ unit: z.enum(['line', 'frame']), display: text.optional() }),
  [custom.TIMING_REQUEST]: some({ display: text }),
  [custom.GO_TO_CYCLE_REQUEST]: object({ cycles: z.int() }),
  [custom.PATCH_REQUEST]: some({ path: text }),
  [custom.EDITOR_TEXT_REQUEST]: object({ path: text, text: z.string().max(limits.fileBytes).optional() }),
  [custom.SAVE_STATE_REQUEST]: object({ path: text.min(1) }),
  [custom.SAVE_TEST_REQUEST]: object({ path: text.min(1) }),
  [custom.INLINE_VALUES_REQUEST]: object({ frameId }),
  [custom.MEMORY_REQUEST]: some({ space: text, expression: text, withLabels: z.boolean() }),
  [PROFILE_REQUEST]: profileArguments,
  ...PICTURE_REQUESTS,
  ...REGISTER_REQUESTS,
};

/** With any defaults filled in. Throws InputError, naming the first argument that is wrong. */
export function checkedArguments(command: string, args: unknown): unknown {
  if (!Object.hasOwn(REQUEST_ARGUMENTS, command)) return {};
  const { data, error } = REQUEST_ARGUMENTS[command].safeParse(withoutNulls(args ?? {}));
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(`in ${command}, "${path.join('.') || 'arguments'}": ${message}`);
}

/** Some clients send null for what they mean to leave out. */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (typeof value !== 'object' || value === null) return value;
  const given = Object.entries(value).filter(([, part]) => part !== null);
  return Object.fromEntries(given.map(([key, part]) => [key, withoutNulls(part)]));
}
