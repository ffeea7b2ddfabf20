/** The two protocol servers. They are a bundle of their own, so that the other commands start without them. */
import { createConnection } from 'vscode-languageserver/node';
import { WyvernSession } from '../dap/session';
import { nodeFiles } from '../host/node/node-files';
import { nodeSurroundings } from '../host/node/surroundings';
import { writeOutput } from '../host/node/write-output';
import { serve } from '../language/server';
import { absolute } from './working-folder';

export function serveLsp(): void {
  serve((options) => createConnection(process.stdin, process.stdout, options), nodeFiles, nodeSurroundings);
}

export function serveDap(): void {
  const session = new WyvernSession({ files: nodeFiles, writeFile: writeOutput, folder: absolute('.') });
  const end = (): void => {
    session.dispose();
    process.stdin.destroy();
  };
  session.on('disconnected', end);
  process.stdin.on('end', end);
  // Otherwise the library would exit before the last response has been written.
  session.setRunAsServer(true);
  session.start(process.stdin, process.stdout);
}
