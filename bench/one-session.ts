/**
 * Usage: one-session WORKLOAD SECONDS [restarted]. Prints the milliseconds that the run took in the debugger.
 * A real session has a thread to itself, so this has a process: what V8 compiles depends on what ran before.
 */
import { milliseconds } from './measure';
import { debugging, runFor } from './workloads';

const [name, seconds, restarted] = process.argv.slice(2);
if (restarted) runFor(debugging(name), 1);
const session = debugging(name);
// As the screen does at the first stop.
session.machine.displays[0].still();
console.log(milliseconds(() => runFor(session, Number(seconds))));
