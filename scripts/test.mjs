/** Runs every suite that this computer can, and ends by saying which it cannot and why. */
import { desktopVsCode, runHostSuite } from './lib/host-suite.mjs';
import { main, ROOT, run } from './lib/run.mjs';
import { WHY_NO_CODE_SERVER } from './lib/test-host.mjs';

const npmRun = (script) => run('npm', ['run', script], { cwd: ROOT });

await main(async () => {
  const leftOut = [];
  for (const script of ['package', 'test:unit', 'test:asm']) npmRun(script);

  const desktop = await desktopVsCode();
  if (desktop.path || !WHY_NO_CODE_SERVER) await runHostSuite(desktop);
  else leftOut.push(`the extension-host suite, because ${desktop.reason}`);

  if (WHY_NO_CODE_SERVER) leftOut.push(`the browser tests, because ${WHY_NO_CODE_SERVER}`);
  else npmRun('test:browser');

  if (process.platform === 'win32') {
    npmRun('test:windows');
    leftOut.push("the unit tests counted as skipped, because they need Unix's pipes, or links");
  } else {
    leftOut.push('the Windows tests, because they need Windows, or on Linux Wine and `npm run test:windows`');
  }

  console.log('\nAll that was run has passed.');
  for (const what of leftOut) console.log(`Left out: ${what}.`);
});
