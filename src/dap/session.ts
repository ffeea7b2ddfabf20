import {
  BreakpointEvent,
  ContinuedEvent,
  InitializedEvent,
  InvalidatedEvent,
  OutputEvent,
  TerminatedEvent,
} from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../base/input-error';
import { Debugger } from '../debugger/debugger';
import { EditorPaths } from '../host/editor-paths';
import type { FileSystem } from '../host/file-system';
import { guardInputs } from '../host/output-guard';
import { resolve } from '../host/paths';
import { FileIdentities } from '../host/same-file';
import { type Build, build } from '../project/build';
import { inputsOf } from '../project/inputs';
import { type Launch, launch } from '../project/launch';
import { parseSettings } from '../project/settings';
import { BreakpointBook } from './breakpoint-book';
import { ClientPositions } from './client-positions';
import { DisassembledSources } from './disassembled-sources';
import { EditorTexts } from './editor-texts';
import { MemoryReads } from './memory-reads';
import { mustReadOutput } from './must-read';
import { Replayer } from './replayer';
import { reportBuild } from './report-build';
import { type Handler, RequestRouter } from './request-router';
import { breakpointRequests } from './requests/breakpoints';
import { executionRequests } from './requests/execution';
import { expressionRequests } from './requests/expressions';
import { inspectionRequests } from './requests/inspection';
import { memoryRequests } from './requests/memory';
import { pictureRequests } from './requests/picture';
import { profileRequests } from './requests/profile';
import { programRequests } from './requests/program';
import { registerRequests } from './requests/registers';
import type { RequestContext, RequestGroup } from './requests/request-context';
import { Run } from './run';
import { ScreenFeed } from './screen-feed';
import type { ScreenPort } from '../protocol/screen-messages';
import { SourceAhead } from './source-ahead';
import { THREAD_ID } from './stop-events';

export interface SessionHost {
  files: FileSystem;
  /** Replaces the file whole, or throws InputError and leaves it as it was. */
  writeFile: (path: string, bytes: Uint8Array) => void;
  screen?: ScreenPort;
  /** Where a launch's paths start if it has no `cwd`. */
  folder?: string;
}

interface LaunchArguments extends DebugProtocol.LaunchRequestArguments {
  cwd?: string;
  /** The folders and files that the editor has open, by whose paths it wants sources named. */
  openPaths?: string[];
}

/** The debug adapter: a session's life from initialize to disconnect. requests/ has the rest. */
export class WyvernSession extends RequestRouter implements RequestContext {
  readonly identities: FileIdentities;
  readonly editorPaths: EditorPaths;
  positions: ClientPositions;
  launched: Run | undefined;
  readonly disassembled = new DisassembledSources();
  protected readonly handlers: Readonly<Record<string, Handler>>;
  private readonly groups: readonly RequestGroup[];
  private readonly breakpoints = new BreakpointBook(this);
  private readonly sourceAhead = new SourceAhead(this);
  private readonly memoryReads = new MemoryReads();
  private readonly screen?: ScreenFeed;
  client: Partial<DebugProtocol.InitializeRequestArguments> = {};
  private launchArguments: LaunchArguments = {};
  private configured = false;

  constructor(private readonly host: SessionHost) {
    super();
    this.identities = new FileIdentities(host.files);
    this.editorPaths = new EditorPaths(this.identities);
    const texts = new EditorTexts(host.files, this.identities, () => this.launched?.session.sources.program);
    this.positions = new ClientPositions(this.editorPaths, texts);
    this.screen = host.screen && new ScreenFeed(host.screen);
    this.groups = [
      this.lifeRequests(),
      executionRequests(this),
      breakpointRequests(this, this.breakpoints),
      inspectionRequests(this),
      registerRequests(this),
      pictureRequests(this),
      profileRequests(this),
      expressionRequests(this),
      memoryRequests(this, this.memoryReads),
      programRequests(this, {
        rebuild: () => this.build(this.launchArguments),
        writeFile: this.writeFile,
        absolute: (path) => this.absolute(path),
        breakpoints: this.breakpoints,
        sourceAhead: this.sourceAhead,
        replayer: this.replayer(),
      }),
    ];
    this.handlers = Object.fromEntries(this.groups.flatMap(({ handlers }) => Object.entries(handlers)));
  }

  get run(): Run {
    if (!this.launched) throw new InputError('no program has been launched');
    return this.launched;
  }

  /** One edit can show in many places: A in D, PC in the call stack, a PIA in the picture. */
  edited(): void {
    const moved = this.run.session.stop?.kind === 'goto';
    this.screen?.edited();
    if (this.client.supportsMemoryEvent)
      for (const event of this.memoryReads.staleEvents()) this.afterResponse(() => this.sendEvent(event));
    if (!this.client.supportsInvalidatedEvent) return;
    this.afterResponse(() => this.sendEvent(new InvalidatedEvent([moved ? 'all' : 'variables'])));
  }

  override dispose(): void {
    this.launched?.end();
    super.dispose();
  }

  private lifeRequests(): RequestGroup {
    return {
      capabilities: {
        supportsCancelRequest: true,
        supportsConfigurationDoneRequest: true,
        supportsRestartRequest: true,
        supportsTerminateRequest: true,
      },
      handlers: {
        initialize: (args: DebugProtocol.InitializeRequestArguments) => this.initialize(args),
        launch: (args: LaunchArguments) => this.launch(args),
        restart: (args: { arguments?: LaunchArguments }) =>
          this.launch(args.arguments ?? this.launchArguments),
        configurationDone: () => this.configurationDone(),
        cancel: (args: DebugProtocol.CancelArguments) => this.cancel(args),
        terminate: () => this.end(() => this.sendEvent(new TerminatedEvent())),
        disconnect: () => this.end(() => this.emit('disconnected')),
      },
    };
  }

  private initialize(args: DebugProtocol.InitializeRequestArguments): DebugProtocol.Capabilities {
    if (args.pathFormat === 'uri') throw new InputError('sources must be named by path, not by URI');
    this.client = args;
    this.positions = new ClientPositions(this.editorPaths, this.positions.texts, args);
    this.afterResponse(() => this.sendEvent(new InitializedEvent()));
    return Object.fromEntries(this.groups.flatMap(({ capabilities }) => Object.entries(capabilities)));
  }

  /** A restart that fails leaves the old program as it was. */
  private launch(args: LaunchArguments): void {
    const session = this.debug(args);
    const { launched } = this;
    const wasStopped = this.configured && launched?.session.stop !== undefined && !launched.held;
    this.launchArguments = args;
    const tellOfBreakpoints = this.adopt(session);
    this.afterResponse(() => {
      tellOfBreakpoints();
      if (wasStopped) this.sendEvent(new ContinuedEvent(THREAD_ID, true));
      this.begin();
    });
  }

  private debug(args: LaunchArguments): Debugger {
    this.editorPaths.lookAgain();
    for (const path of args.openPaths ?? []) this.editorPaths.learn(path);
    const session = new Debugger(this.assembleAndLoad(args));
    const { problems } = session.tripwires.assertions;
    if (problems.length) {
      const { build: built } = session.launch;
      reportBuild({ ...built, diagnostics: [...built.diagnostics, ...problems] }, (event) =>
        this.sendEvent(event),
      );
    }
    return session;
  }

  private adopt(session: Debugger): () => void {
    session.sources.lineInEditor = (at) => this.positions.texts.lineOf(at);
    this.launched?.end();
    this.launched = new Run(session, {
      screen: this.screen,
      writeFile: this.writeFile,
      changedBreakpoints: () => this.breakpoints.takeChanged(),
      sendEvent: (event) => this.sendEvent(event),
    });
    this.screen?.attach(this.launched);
    this.sourceAhead.look();
    const breakpoints = this.breakpoints.bindAll(this.launchArguments.noDebug ? undefined : session);
    return () => {
      for (const breakpoint of breakpoints) this.sendEvent(new BreakpointEvent('changed', breakpoint));
    };
  }

  private replayer(): Replayer {
    return new Replayer(this, {
      relaunch: () => {
        this.sourceAhead.look();
        return this.debug(this.launchArguments);
      },
      adopt: (session) => this.adopt(session),
      faults: () => this.breakpoints.faults,
    });
  }

  private build(args: LaunchArguments): Build {
    const settings = parseSettings(args);
    if (!settings.program && !settings.rom && !settings.cartridge)
      throw new InputError('set "program" to the source that you want to run');
    const built = build(settings, this.absolute(args.cwd ?? '.'), this.host.files);
    reportBuild(built, (event) => this.sendEvent(event));
    return built;
  }

  private absolute(path: string): string {
    return resolve(this.host.folder ?? '/', path);
  }

  /** Never over what the program was built from. */
  private readonly writeFile = (path: string, bytes: Uint8Array): void => {
    guardInputs({ path }, inputsOf(this.run.session.launch.build), this.host.files);
    this.host.writeFile(path, bytes);
  };

  private assembleAndLoad(args: LaunchArguments): Launch {
    const built = this.build(args);
    for (const note of built.assembly?.notes ?? []) this.sendEvent(new OutputEvent(`${note}\n`, 'console'));
    const launched = launch(built, this.host.files);
    for (const warning of launched.warnings)
      this.sendEvent(mustReadOutput('launchWarning', `warning: ${warning}\n`));
    return launched;
  }

  private configurationDone(): void {
    if (this.configured) return;
    this.configured = true;
    this.afterResponse(() => this.begin());
  }

  /** The program starts once it is launched and the breakpoints are set, in whichever order those come. */
  private begin(): void {
    if (this.configured) this.launched?.begin(!this.launchArguments.noDebug);
  }

  private end(then: () => void): void {
    this.launched?.end();
    this.afterResponse(then);
  }
}
