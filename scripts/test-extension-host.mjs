/** With --desktop, nothing but desktop VS Code will do. */
import { desktopVsCode, runHostSuite } from './lib/host-suite.mjs';
import { main } from './lib/run.mjs';

await main(async () => {
  const desktop = await desktopVsCode();
  if (!desktop.path && process.argv.includes('--desktop')) throw new Error(desktop.reason);
  await runHostSuite(desktop);
});
