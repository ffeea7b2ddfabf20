const assert = require('node:assert/strict');
const { symlinkSync } = require('node:fs');
const vscode = require('vscode');
const { folder, open, write, eventually, stoppedFrame, tidy } = require('./workspace.cjs');

describe('a program that is launched through a link', () => {
  afterEach(tidy);

  it('stops in the tab that is open', async () => {
    await write('real/part.inc', ['start inca']);
    await open('real/main.asm', [' org $4000', ' include "part.inc"', ' end start']);
    const [real, link] = ['real', 'link'].map((name) => vscode.Uri.joinPath(folder.uri, name));
    // Windows lets anyone make a junction.
    symlinkSync(real.fsPath, link.fsPath, 'junction');
    const launch = {
      type: 'wyvern',
      request: 'launch',
      name: 'Linked',
      program: 'link/main.asm',
      stopOnEntry: true,
    };
    await vscode.debug.startDebugging(folder, launch);
    await stoppedFrame();
    const shown = () => vscode.window.activeTextEditor?.document.fileName;
    await eventually(() => shown()?.endsWith('part.inc'));
    assert.equal(shown(), vscode.Uri.joinPath(real, 'part.inc').fsPath);
  });
});
