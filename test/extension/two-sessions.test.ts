import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SessionWorker } from '../../src/extension/session-worker';

function start(machine) {
  const worker = new SessionWorker(resolve('dist/worker.js'));
  onTestFinished(() => worker.dispose());
  const [answers, shown] = [new Map(), new Set()];
  worker.on('dap', (message) => answers.get(message.request_seq)?.(message));
  worker.on('screen', (message) => message.kind === 'status' && shown.add(message.machine));
  const request = (command, args) =>
    new Promise((answer) => {
      answers.set(answers.size + 1, answer);
      worker.request({ type: 'request', seq: answers.size, command, arguments: args });
    });
  void request('launch', { program: resolve('examples/hello.asm'), machine, stopOnEntry: true });
  const ready = request('configurationDone').then(() =>
    worker.tellScreenPort({ kind: 'watch', displays: ['vdg'] }),
  );
  const evaluate = async (expression) => (await request('evaluate', { expression })).body.result;
  return { worker, shown, ready, evaluate };
}

test('two sessions at once keep their own machines and screens, and one outlives the other', async () => {
  const [dragon, coco] = [start('dragon32'), start('coco2')];
  await Promise.all([dragon.ready, coco.ready]);
  await dragon.evaluate('y = $1111');
  await coco.evaluate('y = $2222');
  expect(await dragon.evaluate('y')).toMatch(/^\$1111/);
  await expect
    .poll(() => [[...dragon.shown], [...coco.shown]], { timeout: 20_000 })
    .toEqual([['Dragon 32'], [expect.stringMatching(/Co/)]]);

  dragon.worker.dispose();
  expect(await coco.evaluate('y')).toMatch(/^\$2222/);
});
