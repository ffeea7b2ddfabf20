const { setTimeout: delay } = require('node:timers/promises');
const vscode = require('vscode');

const folder = vscode.workspace.workspaceFolders[0];

/** The ids of the sessions that have yet to end. There is no active one for a moment when one of two ends. */
const live = new Set();
vscode.debug.onDidStartDebugSession(({ id }) => live.add(id));
vscode.debug.onDidTerminateDebugSession(({ id }) => live.delete(id));

async function write(name, lines) {
  const uri = vscode.Uri.joinPath(folder.uri, name);
  await vscode.workspace.fs.writeFile(uri, Buffer.from(`${lines.join('\n')}\n`));
  return uri;
}

async function open(name, lines) {
  return vscode.window.showTextDocument(await write(name, lines), { viewColumn: vscode.ViewColumn.One });
}

/** Waits until `probe` gives something truthy, and returns that. */
async function eventually(probe) {
  for (let tries = 0; tries < 600; tries++) {
    const result = await probe();
    if (result) return result;
    await delay(50);
  }
  throw new Error(`never came true: ${probe}`);
}

function breakAt(uri, line) {
  const location = new vscode.Location(uri, new vscode.Position(line - 1, 0));
  vscode.debug.addBreakpoints([new vscode.SourceBreakpoint(location)]);
}

/** Waits until VS Code has focused a stopped frame, and returns the adapter's account of it. */
async function stoppedFrame() {
  const { session } = await eventually(
    () => vscode.debug.activeStackItem instanceof vscode.DebugStackFrame && vscode.debug.activeStackItem,
  );
  const { stackFrames } = await session.customRequest('stackTrace', { threadId: 1 });
  return { session, ...stackFrames[0] };
}

function screenTabs() {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter((tab) => tab.input instanceof vscode.TabInputWebview);
}

async function stopAll() {
  await vscode.debug.stopDebugging();
  await eventually(
    () => live.size === 0 && !vscode.debug.activeDebugSession && !vscode.debug.activeStackItem,
  );
}

async function tidy() {
  await stopAll();
  vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
  await vscode.commands.executeCommand('workbench.action.closeAllGroups');
  await eventually(() => screenTabs().length === 0);
}

module.exports = { folder, write, open, eventually, breakAt, stoppedFrame, screenTabs, stopAll, tidy };
