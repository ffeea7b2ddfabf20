/** The entry of a session's thread. The emulator runs here, never on the extension host's own thread. */
import { workerData, type MessagePort } from 'node:worker_threads';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { nodeFiles } from '../host/node/node-files';
import { writeOutput } from '../host/node/write-output';
import type { ToScreen } from '../protocol/screen-messages';
import { WyvernSession } from '../dap/session';
import { builtInFirmware } from '../project/firmware';

export interface WorkerPorts {
  dap: MessagePort;
  screen: MessagePort;
}

const { dap, screen } = workerData as WorkerPorts;

/** The feed copies each picture and each run of samples for its message, so they need not be copied again. */
function ownBuffers(message: ToScreen): ArrayBuffer[] {
  if (message.kind === 'frame') return [message.picture.pixels.buffer as ArrayBuffer];
  return message.kind === 'audio' ? [message.samples.buffer as ArrayBuffer] : [];
}

const session = new WyvernSession({
  files: nodeFiles,
  writeFile: writeOutput,
  screen: {
    send: (message) => screen.postMessage(message, ownBuffers(message)),
    onMessage: (listener) => screen.on('message', listener),
  },
});
session.onDidSendMessage((message) => dap.postMessage(message));
dap.on('message', (message: DebugProtocol.ProtocolMessage) => session.handleMessage(message));

// The thread is started ahead of its session. Whichever machine that wants, this warms up the assembler.
builtInFirmware('dragon');
