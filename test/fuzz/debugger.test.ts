import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REQUEST_ARGUMENTS } from '../../src/dap/request-arguments';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';
import { awkwardNumber, awkwardText, fuzz, oneOf, replacements, withReplaced } from './fuzz';

const SOURCE = ` org $4000
start bsr bump
 bra start
bump inc count
 sta $400
 rts
count fcb 0
text fcc "HELLO"
 end start
`;
const source = { path: MAIN, sourceReference: 0 };
const conditions = { condition: 'a == 1', hitCondition: '>= 2' };
const format = { hex: true };
const step = { threadId: 1, granularity: 'instruction' };
const settings = {
  program: MAIN,
  cwd: '/project',
  stopOnEntry: true,
  boards: ['dtda'],
  entry: 'start',
  speed: 1,
};
const point = { display: 'vdg', view: 'beam', x: 100, y: 100 };

/** Good arguments for each request, which the fuzzer spoils. */
const REQUESTS = {
  initialize: { adapterID: 'wyvern', pathFormat: 'path', linesStartAt1: true, supportsMemoryEvent: true },
  launch: settings,
  restart: { arguments: settings },
  setBreakpoints: {
    source,
    breakpoints: [{ line: 4, logMessage: '{a} {count}', ...conditions }],
    lines: [4],
  },
  setFunctionBreakpoints: { breakpoints: [{ name: 'bump', ...conditions }] },
  setInstructionBreakpoints: { breakpoints: [{ instructionReference: '0x4000', offset: 2, ...conditions }] },
  setDataBreakpoints: { breakpoints: [{ dataId: '1024', accessType: 'write', ...conditions }] },
  setExceptionBreakpoints: { filters: ['stack'] },
  breakpointLocations: { source, line: 1, endLine: 5 },
  dataBreakpointInfo: { name: 'count', variablesReference: 0, bytes: 2 },
  next: step,
  stepIn: { ...step, targetId: 1 },
  stepOut: step,
  stepBack: step,
  gotoTargets: { source, line: 4 },
  goto: { targetId: 0x4001 },
  stackTrace: { startFrame: 0, levels: 5 },
  variables: { variablesReference: 2, filter: 'indexed', start: 0, count: 4, format },
  setVariable: { variablesReference: 1, name: 'A', value: '1', format },
  source: { source: { sourceReference: 1 }, sourceReference: 1 },
  evaluate: { expression: 'count', frameId: 1, context: 'hover', source, line: 4, format },
  setExpression: { expression: 'count', value: '2', frameId: 1, format },
  completions: { text: 'cou', line: 1, column: 3 },
  readMemory: { memoryReference: '0x0400', offset: 0, count: 16 },
  writeMemory: { memoryReference: '0x0400', offset: 0, data: 'AAEC', allowPartial: true },
  disassemble: { memoryReference: '0x4000', offset: 0, instructionOffset: -4, instructionCount: 8 },
  cancel: { progressId: 'profile-1' },
  'wyvern/setChipRegister': { path: ['CRTC (dtda)', 'R1'], value: '40' },
  'wyvern/stepBeam': { unit: 'line', display: 'vdg' },
  'wyvern/timing': { display: 'vdg' },
  'wyvern/registers': {},
  'wyvern/flipRegisterBit': { path: ['PIA1', 'PB data'], bit: 3 },
  'wyvern/registerWriter': { path: ['CPU', 'X'] },
  'wyvern/goToCycle': { cycles: 10 },
  'wyvern/patch': { path: MAIN },
  'wyvern/replay': {},
  'wyvern/saveTest': { path: '/project/saved.test.asm' },
  'wyvern/editorText': { path: MAIN, text: ' nop\n' },
  'wyvern/saveState': { path: '/project/saved.state' },
  'wyvern/inlineValues': { frameId: 1 },
  'wyvern/memory': { space: '', expression: 'count', withLabels: true },
  'wyvern/pixel': point,
  'wyvern/pixelWriters': point,
  'wyvern/frameMarks': { display: 'dtda' },
  'wyvern/frameBands': { display: 'vdg' },
  'wyvern/profile': { stretch: { unit: 'cycles', from: 0, to: 100 }, cpuprofile: true },
};
const WITHOUT_ARGUMENTS = `configurationDone continue pause reverseContinue stepInTargets threads scopes
  exceptionInfo wyvern/chips constructor`;

test('every request with arguments is fuzzed', () => {
  expect(Object.keys(REQUESTS)).toEqual(expect.arrayContaining(Object.keys(REQUEST_ARGUMENTS)));
});

async function inSession(requests) {
  const client = await new TestClient(SOURCE).runTo(undefined, settings);
  await client.request('scopes', { frameId: 1 });
  for (const [command, args] of requests) {
    const refusal = await client.send(command, args).then(() => '', String);
    expect(refusal, JSON.stringify([command, args])).not.toMatch(/the request ".*" failed/);
  }
  await client.request('disconnect');
}

const request = fc.oneof(
  { weight: 1, arbitrary: oneOf(WITHOUT_ARGUMENTS).map((command) => [command, {}]) },
  {
    weight: 5,
    arbitrary: fc
      .tuple(fc.noBias(fc.constantFrom(...Object.keys(REQUESTS))), replacements)
      .map(([command, changes]) => [command, withReplaced({ args: REQUESTS[command] }, changes).args]),
  },
);
const many = (item, length) => fc.array(item, { minLength: length, maxLength: length });

fuzz('sessions of 100 requests with wrong arguments', 3, many(request, 100), inSession);

const word =
  oneOf(`a d pc cc cc.z count text start byte( word( ) ) cycles beam.line beam. sam.v pia0 + - * / % << ==
  && = [ ] ,x ,b ,s ,d ,w ,8 ,99999999 "HI" 'A dtda.video: line cycle irq .. { }`);
const expression = fc
  .array(fc.oneof(word, word, awkwardNumber, awkwardText), { minLength: 1, maxLength: 5 })
  .map((words) => words.join(''));
const uses = (text) => [
  ['evaluate', { expression: text, context: 'repl' }],
  ['evaluate', { expression: text, context: 'hover' }],
  ['setExpression', { expression: text, value: text }],
  ['dataBreakpointInfo', { name: text }],
  ['wyvern/memory', { space: 'dtda.video', expression: text }],
  ['setFunctionBreakpoints', { breakpoints: [{ name: text }, { name: 'bump', hitCondition: text }] }],
  [
    'setBreakpoints',
    {
      source,
      breakpoints: [
        { line: 2, condition: text },
        { line: 4, logMessage: `{${text}}` },
      ],
    },
  ],
  ['next', {}],
];

fuzz('sessions of 50 expressions, in each place that takes one', 2, many(expression, 50), (texts) =>
  inSession(texts.flatMap(uses)),
);
