/** The two protocol servers. They are a bundle of their own, so that the other commands start without them. */
import { createConnection } from 'vscode-languageserver/node';
import { WyvernSession } from '../dap/session';
import { serve } from '../language/server';
import { nodeFiles } from './node-files';
import { writeOutput } from './write-output';

export function serveLsp(): void {
  serve(createConnection(process.stdin, process.stdout), nodeFiles);
}

export function serveDap(): void {
  const session = new WyvernSession({ files: nodeFiles, writeFile: writeOutput });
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
