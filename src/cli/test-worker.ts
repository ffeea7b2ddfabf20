import { parentPort, workerData } from 'node:worker_threads';
import type { Command } from 'commander';
import { nodeFiles } from '../host/node/node-files';
import { writeInFolder } from '../host/node/write-output';
import { resolve } from '../host/paths';
import { parseSettings } from '../project/settings';
import { Coverage } from '../testing/coverage';
import type { Job, JobEvent } from '../testing/job';
import { runFile } from '../testing/run-file';

/** The extension runs its tests by starting this command in a worker thread. It is of no use in a shell. */
export function addTestWorkerCommand(wyvern: Command): void {
  const port = parentPort;
  if (port)
    wyvern.command('test-worker').action(() => runJob(workerData as Job, (event) => port.postMessage(event)));
}

function runJob(job: Job, send: (event: JobEvent) => void): void {
  const coverage = job.coverage ? new Coverage(nodeFiles) : undefined;
  job.files.forEach(({ path, names, roms }, file) => {
    const { diagnostics } = runFile(resolve(path), {
      files: nodeFiles,
      writeFile: writeInFolder,
      settings: parseSettings({ roms }),
      updatePictures: job.updatePictures,
      coverage,
      selects: (name) => names?.includes(name) ?? true,
      finished: (result) => send({ kind: 'test', file, result }),
    });
    send({ kind: 'file', file, diagnostics });
  });
  if (coverage) send({ kind: 'coverage', files: coverage.files() });
}
