import {
  BreakpointEvent,
  ContinuedEvent,
  Event,
  InitializedEvent,
  InvalidatedEvent,
} from '@vscode/debugadapter';
import { OutputEvent, TerminatedEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { resolve } from 'pathe';
import type { FileSystem } from '../assembler/file-system';
import { formatDiagnostic } from '../assembler/format-diagnostic';
import { InputError } from '../base/input-error';
import { Debugger } from '../debugger/debugger';
import { showExpression } from '../debugger/show-expression';
import type { StepKind } from '../debugger/stepping';
import { FIRMWARE_SOURCES } from '../firmware/sources';
import { build, isError } from '../project/build';
import { type Launch, launch } from '../project/launch';
import { nativePath } from '../project/paths';
import { parseSettings } from '../project/settings';
import { BreakpointBook } from './breakpoint-book';
import { chipRows } from './chip-rows';
import { ClientPositions, ourPath } from './client-positions';
import * as custom from './custom-messages';
import { memoryReference, readMemory, writeMemory } from './memory';
import { RequestRouter } from './request-router';
import { Run } from './run';
import { ScreenFeed } from './screen-feed';
import type { ScreenPort } from './screen-messages';
import { stackFrames } from './stack-frames';
import { THREAD_ID } from './stop-events';
import { Variables } from './variables';

export interface SessionHost {
  files: FileSystem;
  /** Replaces the file whole, or throws InputError and leaves it as it was. */
  writeFile: (path: string, bytes: Uint8Array) => void;
  screen?: ScreenPort;
}

interface LaunchArguments extends DebugProtocol.LaunchRequestArguments {
  cwd?: string;
}

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsRestartRequest: true,
  supportsTerminateRequest: true,
  supportsSetVariable: true,
  supportsEvaluateForHovers: true,
  supportsReadMemoryRequest: true,
  supportsWriteMemoryRequest: true,
  supportsDelayedStackTraceLoading: true,
};

/** The debug adapter: requests in, events out. */
export class WyvernSession extends RequestRouter {
  private client: Partial<DebugProtocol.InitializeRequestArguments> = {};
  private positions = new ClientPositions();
  private breakpoints = new BreakpointBook(this.positions);
  private variables = new Variables();
  private readonly screen?: ScreenFeed;
  private launchArguments: LaunchArguments = {};
  private configured = false;
  private current?: Run;

  protected readonly handlers = {
    initialize: (args: DebugProtocol.InitializeRequestArguments) => this.initialize(args),
    launch: (args: LaunchArguments) => this.launch(args),
    restart: (args: { arguments?: LaunchArguments }) => this.launch(args.arguments ?? this.launchArguments),
    configurationDone: () => this.configurationDone(),
    terminate: () => this.end(() => this.sendEvent(new TerminatedEvent())),
    disconnect: () => this.end(() => this.emit('disconnected')),

    setBreakpoints: (args: DebugProtocol.SetBreakpointsArguments) => ({
      breakpoints: this.breakpoints.set(args, this.current?.session),
    }),
    setExceptionBreakpoints: () => undefined,

    continue: () => {
      this.go((session) => session.resume());
      return { allThreadsContinued: true };
    },
    next: () => this.step('over'),
    stepIn: () => this.step('in'),
    stepOut: () => this.step('out'),
    pause: () => this.pause(),

    threads: () => ({ threads: [{ id: THREAD_ID, name: '6809' }] }),
    stackTrace: (args: DebugProtocol.StackTraceArguments) =>
      stackFrames(this.run.session, args, this.positions),
    scopes: () => ({ scopes: this.variables.scopes(this.run) }),
    variables: (args: DebugProtocol.VariablesArguments) => ({
      variables: this.variables.list(args.variablesReference),
    }),
    setVariable: (args: DebugProtocol.SetVariableArguments) => this.edit(() => this.variables.set(args)),
    evaluate: ({ expression }: DebugProtocol.EvaluateArguments) => {
      const { text, address } = showExpression(expression, this.run.session);
      return {
        result: text,
        variablesReference: 0,
        memoryReference: address === undefined ? undefined : memoryReference(address),
      };
    },
    readMemory: (args: DebugProtocol.ReadMemoryArguments) => readMemory(this.run.session.machine, args),
    writeMemory: (args: DebugProtocol.WriteMemoryArguments) =>
      this.edit(() => writeMemory(this.run.session.machine, args)),
    source: ({ source, sourceReference }: DebugProtocol.SourceArguments) => {
      const content = FIRMWARE_SOURCES.get(ourPath({ sourceReference, ...source }));
      if (content === undefined) throw new InputError('only the built-in firmware is served by reference');
      return { content, mimeType: 'text/x-6809' };
    },

    [custom.CHIPS_REQUEST]: (): custom.ChipsBody => ({
      chips: chipRows(this.run.inspector),
      boards: this.run.session.launch.build.settings.boards ?? [],
    }),
    [custom.SET_CHIP_REGISTER_REQUEST]: ({ path, value }: custom.SetChipRegisterArguments) =>
      this.edit(() => this.run.inspector.set(path, value)),
  };

  constructor(private readonly host: SessionHost) {
    super();
    this.screen = host.screen && new ScreenFeed(host.screen);
  }

  override dispose(): void {
    this.current?.end();
    super.dispose();
  }

  private get run(): Run {
    if (!this.current) throw new InputError('no program has been launched');
    return this.current;
  }

  private initialize(args: DebugProtocol.InitializeRequestArguments): DebugProtocol.Capabilities {
    if (args.pathFormat === 'uri') throw new InputError('sources must be named by path, not by URI');
    this.client = args;
    this.positions = new ClientPositions(args);
    this.breakpoints = new BreakpointBook(this.positions);
    this.afterResponse(() => this.sendEvent(new InitializedEvent()));
    return CAPABILITIES;
  }

  /** A restart that fails leaves the old program as it was. */
  private launch(args: LaunchArguments): void {
    const session = new Debugger(this.assembleAndLoad(args));
    const wasStopped = this.configured && this.current?.session.stop !== undefined;
    this.current?.end();
    this.launchArguments = args;
    this.variables = new Variables();
    const { writeFile } = this.host;
    this.current = new Run(session, {
      screen: this.screen,
      writeFile,
      sendEvent: (event) => this.sendEvent(event),
    });
    this.screen?.attach(this.current);
    const breakpoints = this.breakpoints.bindAll(session);
    this.afterResponse(() => {
      for (const breakpoint of breakpoints) this.sendEvent(new BreakpointEvent('changed', breakpoint));
      if (wasStopped) this.sendEvent(new ContinuedEvent(THREAD_ID, true));
      this.begin();
    });
  }

  private assembleAndLoad(args: LaunchArguments): Launch {
    const settings = parseSettings(args);
    if (!settings.program && !settings.rom && !settings.cartridge)
      throw new InputError('set "program" to the source that you want to run');
    const built = build(settings, resolve(args.cwd ?? '.'), this.host.files);
    const { diagnostics } = built;
    const { program } = built.settings;
    if (program)
      this.sendEvent(
        new Event(custom.DIAGNOSTICS_EVENT, { program, diagnostics } satisfies custom.DiagnosticsBody),
      );
    for (const diagnostic of diagnostics) {
      this.sendEvent(
        new OutputEvent(
          `${formatDiagnostic(diagnostic, nativePath)}\n`,
          isError(diagnostic) ? 'stderr' : 'console',
        ),
      );
    }
    const errors = diagnostics.filter(isError);
    if (errors.length) {
      const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
      throw new InputError(formatDiagnostic({ ...errors[0], origin: undefined }, nativePath) + more);
    }
    return launch(built, this.host.files);
  }

  private configurationDone(): void {
    if (this.configured) return;
    this.configured = true;
    this.afterResponse(() => this.begin());
  }

  /** The program starts once it is launched and the breakpoints are set, in whichever order those come. */
  private begin(): void {
    if (this.configured) this.current?.begin(!this.launchArguments.noDebug);
  }

  private step(kind: StepKind): void {
    this.go((session) => session.step(kind));
  }

  private go(action: (session: Debugger) => void): void {
    const { run } = this;
    if (run.session.stop) this.afterResponse(() => run.proceed(action));
  }

  private pause(): void {
    const { run } = this;
    this.afterResponse(() => run.pause());
  }

  /** One edit can show in many places: A in D, PC in the call stack, a PIA in the picture. */
  private edit<T>(change: () => T): T {
    const { session } = this.run;
    const { pc } = session.machine.cpu;
    const result = change();
    this.screen?.changed();
    this.afterResponse(() => {
      if (!this.client.supportsInvalidatedEvent) return;
      this.sendEvent(new InvalidatedEvent([pc === session.machine.cpu.pc ? 'variables' : 'all']));
    });
    return result;
  }

  private end(then: () => void): void {
    this.current?.end();
    this.afterResponse(then);
  }
}
