import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Workbench } from './workbench.mjs';

/** A Workbench that lasts for one test. A failure leaves a screenshot in test-results/. */
export async function openWorkbench(options?) {
  const code = await Workbench.open(options);
  onTestFinished(async ({ task }) => {
    try {
      const picture = join('test-results', `${task.name.replace(/\W+/g, '-')}.png`);
      if (task.result?.state === 'fail') await code.screenshot(picture);
    } finally {
      await code.close();
    }
  }, 60_000);
  return code;
}
