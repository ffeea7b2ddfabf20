import { BreakpointEvent, InvalidatedEvent, OutputEvent } from '@vscode/debugadapter';
import { counted } from '../../base/counted';
import { notesOn, recordingOf } from '../../debugger/replay/recording';
import { nativePath } from '../../host/paths';
import { launch } from '../../project/launch';
import { SOURCE_NAME } from '../../project/search/nearby-sources';
import { recordTest } from '../../testing/recording/record-test';
import { Progress } from '../progress';
import { inSlices } from './in-slices';
import type { Build } from '../../project/build';
import { saveState } from '../../project/states/saved-states';
import type { BreakpointBook } from '../breakpoint-book';
import * as custom from '../custom-messages';
import type { Replayer } from '../replayer';
import type { Pending } from '../request-router';
import type { SourceAhead } from '../source-ahead';
import type { RequestContext, RequestGroup } from './request-context';

export interface ProgramHost {
  /** Builds the launched program again and reports on it. Throws InputError if it has errors. */
  rebuild(): Build;
  writeFile: (path: string, bytes: Uint8Array) => void;
  absolute(path: string): string;
  breakpoints: BreakpointBook;
  sourceAhead: SourceAhead;
  replayer: Replayer;
}

/** Patching and replaying the program, and saving the machine's state or its input. */
export function programRequests(context: RequestContext, host: ProgramHost): RequestGroup {
  /** Lines may have moved, whether or not the program has followed. */
  const afterSave = (): void => {
    const breakpoints = host.breakpoints.bindAgain();
    host.sourceAhead.look();
    for (const breakpoint of breakpoints) context.sendEvent(new BreakpointEvent('changed', breakpoint));
  };

  /** The last save had errors, which may be in a file that the running program does not have. */
  let unbuilt = false;

  return {
    capabilities: {},
    handlers: {
      [custom.PATCH_REQUEST]: ({ path }: custom.PatchArguments): custom.PatchBody => {
        const { session } = context.run;
        const matters = (file: string): boolean =>
          session.sources.program.hasFile(file) || (unbuilt && SOURCE_NAME.test(file));
        if (path !== undefined && !matters(path)) return { patched: 0 };
        let result: custom.PatchBody;
        try {
          unbuilt = true;
          const edited = host.rebuild();
          unbuilt = false;
          result = context.run.held
            ? { needsRestart: 'a replay is under way' }
            : session.patcher.apply(edited);
        } finally {
          afterSave();
        }
        if ('needsRestart' in result) return result;

        const { patched } = result;
        context.edited();
        context.afterResponse(() => {
          if (patched) context.sendEvent(new OutputEvent(`Patched ${counted(patched, 'byte')}.\n`));
          if (session.stop && context.client.supportsInvalidatedEvent)
            context.sendEvent(new InvalidatedEvent(['stacks']));
        });
        return result;
      },
      [custom.REPLAY_REQUEST]: (_: unknown, request: Pending) => host.replayer.replay(request),
      [custom.EDITOR_TEXT_REQUEST]: ({ path, text }: custom.EditorTextArguments) => {
        const { texts } = context.positions;
        texts.setUnsaved(path, text);
        if (text === undefined && texts.built(path) !== undefined) afterSave();
      },
      [custom.SAVE_TEST_REQUEST]: async (
        { path }: custom.SaveTestArguments,
        request: Pending,
      ): Promise<custom.SaveTestBody> => {
        const { run } = context;
        if (run.session.rewinding) run.pause();
        const recording = recordingOf(run.session);
        const program = launch(host.rebuild(), run.session.launch.files);
        const progress = new Progress(context, request, 'Recording');
        const work = recordTest(recording, program, host.absolute(path));
        const { files, frames } = await inSlices(work, () => !request.cancelled, progress.report).finally(
          () => progress.end(),
        );
        for (const [each, bytes] of files) host.writeFile(each, bytes);
        return { frames, paths: [...files.keys()].reverse().map(nativePath), notes: notesOn(recording) };
      },
      [custom.SAVE_STATE_REQUEST]: ({ path }: custom.SaveStateArguments) => {
        const { run } = context;
        if (run.session.rewinding) run.pause();
        const { session } = run;
        host.writeFile(
          host.absolute(path),
          saveState(session.launch, session.callStack.save(), host.absolute(path)),
        );
      },
    },
  };
}
