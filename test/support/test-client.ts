import { PassThrough } from 'node:stream';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { onTestFinished } from 'vitest';
import { WyvernSession } from '../../src/dap/session';
import { memoryFiles } from './memory-files';
import { MAIN } from './test-machine';

/** Speaks the protocol, headers and all, to a session over a pair of streams. */
export class TestClient extends DebugClient {
  events = [];
  screenMessages = [];

  /** `files` is the main source's text, or texts by path. `disk` is as for `memoryFiles`. */
  constructor(files, disk = {}, { screen: hasScreen = true } = {}) {
    super('', '', 'wyvern');
    this.defaultTimeout = 60_000;
    this.files = typeof files === 'string' ? { [MAIN]: files } : files;
    const screen = {
      send: (message) => this.screenMessages.push(message),
      onMessage: (listener) => (this.fromScreen = listener),
    };
    const session = new WyvernSession({
      files: memoryFiles(this.files, disk),
      writeFile: (path, bytes) => (this.files[path] = bytes),
      screen: hasScreen ? screen : undefined,
    });
    this.session = session;
    const [requests, responses] = [new PassThrough(), new PassThrough()];
    session.setRunAsServer(true);
    session.start(requests, responses);
    this.connect(responses, requests);
    onTestFinished(() => session.dispose());
  }

  emit(name, event) {
    this.events?.push(event);
    return super.emit(name, event);
  }

  async request(command, args) {
    return (await this.send(command, args)).body;
  }

  bodies(name) {
    return this.events.filter(({ event }) => event === name).map(({ body }) => body);
  }

  /** The number of the line that contains this text. */
  lineOf(text, path = MAIN) {
    const line = this.files[path].split('\n').findIndex((candidate) => candidate.includes(text)) + 1;
    if (!line) throw new Error(`no line has "${text}"`);
    return line;
  }

  output() {
    return this.bodies('output')
      .map(({ output }) => output)
      .join('');
  }

  /** `what` is a label, or the arguments of dataBreakpointInfo. */
  async watchData(what, settings = {}) {
    const { dataId } = await this.request(
      'dataBreakpointInfo',
      typeof what === 'string' ? { name: what } : what,
    );
    return (await this.request('setDataBreakpoints', { breakpoints: [{ dataId, ...settings }] })).breakpoints;
  }

  breakAt(texts, path = MAIN) {
    return this.setLineBreakpoints(
      texts.map((at) => ({ at })),
      path,
    );
  }

  /** Each is on the line that contains the text `at`. */
  async setLineBreakpoints(wanted, path = MAIN) {
    const breakpoints = wanted.map(({ at, ...settings }) => ({ line: this.lineOf(at, path), ...settings }));
    return (await this.request('setBreakpoints', { source: { path }, breakpoints })).breakpoints;
  }

  async open(settings = {}) {
    await this.request('initialize', {
      adapterID: 'wyvern',
      pathFormat: 'path',
      supportsInvalidatedEvent: true,
    });
    await this.request('launch', { program: MAIN, dialect: 'lwasm', speed: 'unlimited', ...settings });
    return this;
  }

  /** Launches, and runs to the line with this text, or else stops on entry. */
  async runTo(text, settings = {}) {
    await this.open({ stopOnEntry: !text, ...settings });
    if (text) await this.breakAt([text]);
    await this.untilStopped('configurationDone');
    if (text) await this.breakAt([]);
    return this;
  }

  async untilStopped(command, args = {}) {
    const [stopped] = await Promise.all([
      this.waitForEvent('stopped'),
      this.send(command, { threadId: 1, ...args }),
    ]);
    return stopped.body;
  }

  /** Makes the request, and returns the text of the line that it stops on. */
  async go(command, args) {
    await this.untilStopped(command, args);
    return this.stoppedLine();
  }

  async frames() {
    return (await this.request('stackTrace', { threadId: 1 })).stackFrames;
  }

  async stoppedLine() {
    const [{ source, line, name }] = await this.frames();
    return this.files[source?.path]?.split('\n')[line - 1].trim().replace(/\s+/g, ' ') ?? `(${name})`;
  }

  async evaluate(expression) {
    return (await this.request('evaluate', { expression, context: 'watch' })).result;
  }

  async number(expression) {
    return parseInt((await this.evaluate(expression)).slice(1), 16);
  }

  /** Follows names, or their first words, down from the scopes. */
  async reference(...path) {
    let children = (await this.request('scopes', { frameId: 1 })).scopes;
    let variablesReference;
    for (const word of path) {
      if (variablesReference) children = (await this.request('variables', { variablesReference })).variables;
      ({ variablesReference } = children.find(({ name }) => name === word || name.startsWith(`${word} `)));
    }
    return variablesReference;
  }

  /** Values by the first word of their names. */
  async variables(...path) {
    const { variables } = await this.request('variables', {
      variablesReference: await this.reference(...path),
    });
    return Object.fromEntries(variables.map(({ name, value }) => [name.split(' ')[0], value]));
  }

  async setVariable(path, name, value) {
    return this.request('setVariable', { variablesReference: await this.reference(...path), name, value });
  }
}
