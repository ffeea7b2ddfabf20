import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import { InputError } from '../../base/input-error';
import { printable } from '../../base/printable';
import { ExitStatus } from '../../cli/exit-status';
import type { ThreadData } from '../../cli/working-folder';

export interface CommandLine {
  args: string[];
  folder: string;
}

/**
 * Runs `wyvern` in a thread, with a task's terminal for its output. As a process it would need the editor's own
 * executable, which on Windows writes nothing to a terminal.
 */
export class BuildTerminal implements vscode.Pseudoterminal {
  private readonly written = new vscode.EventEmitter<string>();
  private readonly closed = new vscode.EventEmitter<number>();
  readonly onDidWrite = this.written.event;
  readonly onDidClose = this.closed.event;
  private worker?: Worker;

  /** `commandLine` may throw InputError. */
  constructor(
    private readonly script: string,
    private readonly commandLine: () => CommandLine,
  ) {}

  open(): void {
    void this.run()
      .catch((error: unknown) => {
        this.write(
          `wyvern: error: ${printable(error instanceof InputError ? error.message : String(error))}\n`,
        );
        return ExitStatus.InputAtFault;
      })
      .then((status) => this.closed.fire(status));
  }

  close(): void {
    void this.worker?.terminate();
  }

  handleInput(keys: string): void {
    if (keys === '\x03') this.close();
  }

  private async run(): Promise<number> {
    const { args, folder } = this.commandLine();
    this.write(
      `${printable(['wyvern', ...args.map((arg) => (/\s/.test(arg) ? `"${arg}"` : arg))].join(' '))}\n`,
    );
    const workerData: ThreadData = { workingFolder: folder };
    const worker = (this.worker = new Worker(this.script, {
      argv: args,
      workerData,
      stdout: true,
      stderr: true,
    }));
    const ends = [worker.stdout, worker.stderr].map((stream) =>
      once(
        stream.setEncoding('utf8').on('data', (text: string) => this.write(text)),
        'end',
      ),
    );
    const [[status]] = (await Promise.all([once(worker, 'exit'), ...ends])) as [[number]];
    return status;
  }

  private write(text: string): void {
    this.written.fire(text.replaceAll('\n', '\r\n'));
  }
}
