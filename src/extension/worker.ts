/** The entry of a session's thread. The emulator runs here, never on the extension host's own thread. */
import { workerData, type MessagePort } from 'node:worker_threads';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { nodeFiles } from '../cli/node-files';
import { writeOutput } from '../cli/write-output';
import { WyvernSession } from '../dap/session';
import { builtInFirmware } from '../project/firmware';

export interface WorkerPorts {
  dap: MessagePort;
  screen: MessagePort;
}

const { dap, screen } = workerData as WorkerPorts;

const session = new WyvernSession({
  files: nodeFiles,
  writeFile: writeOutput,
  screen: {
    send: (message) => screen.postMessage(message),
    onMessage: (listener) => screen.on('message', listener),
  },
});
session.onDidSendMessage((message) => dap.postMessage(message));
dap.on('message', (message: DebugProtocol.ProtocolMessage) => session.handleMessage(message));

// The thread is started ahead of its session. Whichever machine that wants, this warms up the assembler.
builtInFirmware('dragon');
