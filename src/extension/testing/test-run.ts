import { homedir } from 'node:os';
import { dirname } from 'node:path';
import { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import { isError } from '../../assembler/assembly';
import { formatDiagnostic } from '../../assembler/format-diagnostic';
import { printable } from '../../base/printable';
import { nativePath } from '../../host/paths';
import { formatFailure } from '../../testing/format-failure';
import type { Job, JobEvent } from '../../testing/job';
import { romsFromSettings } from '../rom-settings';
import { LineCoverage } from './line-coverage';
import type { SelectedFile } from './selection';
import { errorMessage, failureMessage, locationOf } from './test-messages';
import type { TestTree } from './test-tree';

function romsFor(uri: vscode.Uri): unknown {
  const settings = vscode.workspace.getConfiguration('wyvern', uri).get<Record<string, unknown>>('roms', {});
  const folder = vscode.workspace.getWorkspaceFolder(uri)?.uri.fsPath ?? dirname(uri.fsPath);
  return romsFromSettings(settings, { home: homedir(), folder });
}

/** Runs tests in a thread of their own, and passes on each result as it comes. */
export class TestRun {
  /** In the order run. */
  readonly finished: { item: vscode.TestItem; failed: boolean }[] = [];
  private readonly waiting: Set<vscode.TestItem>;

  constructor(
    private readonly run: vscode.TestRun,
    private readonly selected: SelectedFile[],
    private readonly tree: TestTree,
  ) {
    this.waiting = new Set(selected.flatMap(({ tests }) => tests));
  }

  /** `cli` is the path of the command's bundle. Cancelling the run ends the thread. */
  async perform(cli: string, options: Omit<Job, 'files'>): Promise<void> {
    const { run } = this;
    if (run.token.isCancellationRequested) return;
    for (const test of this.waiting) run.enqueued(test);
    const files = this.selected.map(({ uri, tests, whole }) => ({
      path: uri.fsPath,
      names: whole ? undefined : tests.map(({ id }) => id),
      roms: romsFor(uri),
    }));
    const worker = new Worker(cli, {
      argv: ['test-worker'],
      workerData: { ...options, files } satisfies Job,
      stderr: true,
    });
    const cancelling = run.token.onCancellationRequested(() => worker.terminate());
    let complaint = '';
    worker.stderr.on('data', (text: Buffer) => (complaint += text.toString()));
    worker.on('error', (error) => (complaint += error.message));
    worker.on('message', (event: JobEvent) => this.take(event));
    await new Promise((resolve) => worker.on('exit', resolve));
    cancelling.dispose();
    for (const test of this.waiting) {
      if (complaint) run.errored(test, new vscode.TestMessage(complaint));
      else run.skipped(test);
    }
  }

  private take(event: JobEvent): void {
    const { run } = this;
    if (event.kind === 'coverage') {
      for (const file of event.files) run.addCoverage(new LineCoverage(file));
      return;
    }
    const { file, tests } = this.selected[event.file];
    if (event.kind === 'file') {
      for (const diagnostic of event.diagnostics) this.print(formatDiagnostic(diagnostic, nativePath));
      const errors = event.diagnostics.filter(isError);
      if (errors.length === 0) return;
      run.errored(file, errors.map(errorMessage));
      for (const test of tests) if (this.waiting.delete(test)) run.errored(test, []);
      return;
    }
    const { name, at, cycles, seconds, failure, updated, logged } = event.result;
    const item = this.tree.testItem(file, name, locationOf(at).uri, at.line - 1);
    item.description = `${cycles.toLocaleString('en')} cycles`;
    this.waiting.delete(item);
    this.finished.push({ item, failed: failure !== undefined });
    this.print(`${failure ? 'FAIL' : 'ok  '}  ${name} (${cycles} cycles)`);
    for (const line of logged) this.print(`      ${line}`);
    for (const path of updated) this.print(`      saved ${nativePath(path)}`);
    if (failure) {
      this.print(formatFailure(failure, nativePath));
      run.failed(item, failureMessage(failure), seconds * 1000);
    } else {
      run.passed(item, seconds * 1000);
    }
  }

  private print(text: string): void {
    this.run.appendOutput(`${printable(text)}\n`.replaceAll('\n', '\r\n'));
  }
}
