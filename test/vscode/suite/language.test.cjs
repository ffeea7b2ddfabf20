const assert = require('node:assert/strict');
const vscode = require('vscode');
const { open, eventually, tidy } = require('./workspace.cjs');

describe('the language', () => {
  afterEach(tidy);

  it('comments a line with a semicolon', async () => {
    const { document } = await open('comment.asm', ['start clra']);
    assert.equal(document.languageId, '6809');
    await eventually(async () => {
      await vscode.commands.executeCommand('editor.action.addCommentLine');
      return document.isDirty;
    });
    assert.match(document.lineAt(0).text, /^(; )+start clra$/);
    await document.save();
  });

  it("gives up another processor's .asm", async () => {
    const { document } = await open('pc.asm', ['_start:', ' mov eax,1', ' xor ebx,ebx', ' int 0x80']);
    await eventually(() => document.languageId === 'plaintext');
  });

  it('takes a .s that is 6809', async () => {
    const { document } = await open('game.s', [' leax 1,x', ' pshs a']);
    await eventually(() => document.languageId === '6809');
  });
});
