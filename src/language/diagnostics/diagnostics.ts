import type { Connection, Diagnostic, ServerCapabilities } from 'vscode-languageserver';
import { groupBy } from '../../base/group-by';
import { diagnosticFor } from '../for-client';
import type { Program } from '../program';
import { warningsIn, warningToProtocol } from '../warnings/warnings';
import type { Workspace } from '../workspace';
import { fadedBranches, fadesUnnecessary, toProtocol } from './to-protocol';

/** Lets the keystrokes that came during one assembly all be read before the next. */
const GATHER_MS = 5;

/** By URI, for every file of the open documents' programs. */
function collect(workspace: Workspace): Map<string, Diagnostic[]> {
  const found = new Map<string, Map<string, Diagnostic>>();
  const add = (uri: string, diagnostic: Diagnostic): void => {
    const { range, message } = diagnostic;
    const inFile = found.get(uri) ?? new Map<string, Diagnostic>();
    // A fault in a macro comes once for each call, and one in a shared file once for each program.
    const key = `${range.start.line}:${range.start.character} ${message}`;
    found.set(uri, inFile.has(key) ? inFile : inFile.set(key, diagnosticFor(workspace.client, diagnostic)));
  };
  const programs = new Set<Program>();
  for (const uri of workspace.documents.keys()) {
    found.set(uri, found.get(uri) ?? new Map<string, Diagnostic>());
    const context = workspace.context(uri);
    if (!context || workspace.isLeftOut(context)) continue;
    programs.add(context.program);
    for (const warning of warningsIn(context, workspace.disabledWarnings))
      add(uri, warningToProtocol(warning, workspace.files));
    if (fadesUnnecessary(workspace.client))
      for (const faded of fadedBranches(context.source)) add(uri, faded);
  }
  const { files } = workspace;
  for (const { diagnostics } of programs) {
    for (const [file, inFile] of groupBy(diagnostics, ({ at }) => at.file)) {
      for (const uri of files.urisOf(file))
        for (const diagnostic of inFile) add(uri, toProtocol(diagnostic, files));
    }
  }
  return new Map([...found].map(([uri, inFile]) => [uri, [...inFile.values()]]));
}

export function registerDiagnostics(connection: Connection, workspace: Workspace): ServerCapabilities {
  let published = new Map<string, string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const publish = (): void => {
    timer = undefined;
    const current = new Map<string, string>();
    for (const [uri, diagnostics] of collect(workspace)) {
      const params = { uri, version: workspace.documents.get(uri)?.version, diagnostics };
      current.set(uri, JSON.stringify(params));
      if (current.get(uri) !== published.get(uri)) void connection.sendDiagnostics(params);
    }
    for (const uri of published.keys())
      if (!current.has(uri)) void connection.sendDiagnostics({ uri, diagnostics: [] });
    published = current;
  };
  workspace.onChange(() => (timer ??= setTimeout(publish, GATHER_MS)));
  workspace.onShutdown(() => clearTimeout(timer));
  return {};
}
