/** These run on Windows' own Node, with nothing but the built command line. scripts/test-windows.mjs starts them. */
import './command-line.mjs';
import './debug-adapter.mjs';
import './language-server.mjs';
