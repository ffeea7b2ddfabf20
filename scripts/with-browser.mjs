/** Usage: node scripts/with-browser.mjs COMMAND... */
import { runWithBrowser } from './lib/offline.mjs';
import { main } from './lib/run.mjs';

await main(() => runWithBrowser(process.argv.slice(2)));
