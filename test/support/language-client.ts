import { readdirSync, readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { onTestFinished } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { serve } from '../../src/language/server';
import { memoryFiles } from './memory-files';

const BUILT_IN = '/wyvern/include';
/** What a full editor declares. A test replaces the parts that it is about. */
const RICH = {
  hover: { contentFormat: ['markdown', 'plaintext'] },
  completion: { completionItem: { labelDetailsSupport: true }, completionItemKind: { valueSet: [] } },
  documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [] } },
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
  rename: { prepareSupport: true },
  publishDiagnostics: { relatedInformation: true },
};
const includeFolder = new URL('../../include/', import.meta.url);

const pathOf = (name) => (name.startsWith('/') ? name : `/project/${name}`);
export const uriOf = (name) => `file://${pathOf(name).replace(/^\/\//, '')}`;
export const nameOf = (uri) => uri.replace(/^file:\/\/(\/project\/)?/, '');

/**
 * A server on these files, named from /project, with the first of them open, and a client that speaks to it
 * over streams. The built-in includes are in /wyvern/include.
 */
export async function languageClient(files, capabilities = {}, { disk, ...params } = {}) {
  const client = connectedClient(files, disk);
  const textDocument = { ...RICH, ...capabilities.textDocument };
  await client.initialize({ ...params, capabilities: { ...capabilities, textDocument } });
  await client.open(Object.keys(files)[0]);
  return client;
}

/** The same before `initialize`. `kind` is as for `memoryFiles`. */
export function connectedClient(files, kind) {
  const disk = {};
  for (const name of readdirSync(includeFolder))
    disk[`${BUILT_IN}/${name}`] = readFileSync(new URL(name, includeFolder), 'utf8');
  for (const [name, text] of Object.entries(files)) disk[pathOf(name)] = text;
  const [up, down] = [new PassThrough(), new PassThrough()];
  const connect = (options) =>
    createConnection(new StreamMessageReader(up), new StreamMessageWriter(down), options);
  serve(
    connect,
    { ...memoryFiles(disk, kind), builtInIncludes: BUILT_IN },
    { system: 'linux', environment: {} },
  );
  const connection = createProtocolConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
  const client = new LanguageClient(connection, disk);
  connection.listen();
  onTestFinished(async () => {
    // The test may have shut it down itself.
    await client.request('shutdown').catch(() => undefined);
    connection.dispose();
  });
  return client;
}

class LanguageClient {
  capabilities;
  /** The latest diagnostics by file name. Wait for them with `expect.poll`. */
  published = {};
  everPublished = [];
  #texts = {};
  #version = 0;

  constructor(connection, disk) {
    this.connection = connection;
    this.disk = disk;
    connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
      this.published[nameOf(uri)] = diagnostics;
      this.everPublished.push(diagnostics);
    });
  }

  async initialize(params = {}) {
    const workspaceFolders = [{ uri: 'file:///project', name: 'project' }];
    const usual = { processId: null, rootUri: null, capabilities: {}, workspaceFolders };
    ({ capabilities: this.capabilities } = await this.request('initialize', { ...usual, ...params }));
    await this.connection.sendNotification('initialized', {});
  }

  text(name) {
    return this.#texts[name] ?? String(this.disk[pathOf(name)]);
  }

  open(name, text = this.text(name)) {
    this.#texts[name] = text;
    const textDocument = { uri: uriOf(name), languageId: '6809', version: ++this.#version, text };
    return this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  close(name) {
    delete this.#texts[name];
    return this.connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
  }

  /** Replaces an open document's text, and does not save it. */
  change(name, text) {
    this.#texts[name] = text;
    const textDocument = { uri: uriOf(name), version: ++this.#version };
    return this.connection.sendNotification('textDocument/didChange', {
      textDocument,
      contentChanges: [{ text }],
    });
  }

  changeOnDisk(name, text) {
    this.disk[`/project/${name}`] = text;
    return this.connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: [{ uri: uriOf(name), type: 2 }],
    });
  }

  request(method, ...params) {
    return this.connection.sendRequest(method, ...params);
  }

  /** A `textDocument/` request about a whole document. */
  ask(method, name, params = {}) {
    return this.request(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params });
  }

  /** A `textDocument/` request at the first place that reads like `marked`, in which `|` is the cursor. */
  askAt(method, name, marked, params = {}) {
    return this.ask(method, name, { position: this.position(name, marked), ...params });
  }

  position(name, marked) {
    const found = this.text(name).indexOf(marked.replace('|', ''));
    if (found < 0) throw new Error(`${name} has no "${marked}"`);
    return this.#document(name).positionAt(found + Math.max(marked.indexOf('|'), 0));
  }

  /** The text that these edits would leave. */
  edited(name, edits) {
    return TextDocument.applyEdits(this.#document(name), edits);
  }

  #document(name) {
    return TextDocument.create(uriOf(name), '6809', 0, this.text(name));
  }
}
