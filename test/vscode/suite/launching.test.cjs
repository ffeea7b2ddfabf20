const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  folder,
  write,
  open,
  eventually,
  breakAt,
  stoppedFrame,
  screenTabs,
  stopAll,
  tidy,
} = require('./workspace.cjs');

const LOOP = [' org $4000', 'start lda #1', 'again inca', ' bra again', ' end start'];
const pressF5 = () => void vscode.commands.executeCommand('workbench.action.debug.start');
const launch = (program, settings) =>
  vscode.debug.startDebugging(folder, {
    type: 'wyvern',
    request: 'launch',
    name: program,
    program,
    ...settings,
  });

describe('launching', () => {
  afterEach(tidy);

  it('saves and debugs the open file with no launch.json', async () => {
    const editor = await open('unsaved.asm', LOOP);
    await editor.edit((edit) => edit.replace(editor.document.lineAt(1).range, 'start lda #$5A'));
    breakAt(editor.document.uri, 3);
    pressF5();
    const { session, line, id } = await stoppedFrame();
    assert.equal(line, 3);
    const { result } = await session.customRequest('evaluate', { expression: 'a', frameId: id });
    assert.match(result, /^\$(00)?5A/);
  });

  it('stops in a file that the 6x09 Assembly extension has claimed', async () => {
    const { document } = await open('claimed.asm6x09', LOOP);
    await eventually(() => document.languageId === 'asm6x09');
    await vscode.commands.executeCommand('cursorDown');
    await vscode.commands.executeCommand('editor.debug.action.toggleBreakpoint');
    await eventually(() => vscode.debug.breakpoints.length === 1);
    pressF5();
    assert.equal((await stoppedFrame()).line, 2);
  });

  it('puts assembly errors in Problems until they are mended', async () => {
    const uri = await write('broken.asm', LOOP.with(3, ' bra nowhere'));
    assert.equal(await launch('broken.asm'), false);
    const problem = await eventually(() => vscode.languages.getDiagnostics(uri)[0]);
    assert.equal(problem.range.start.line, 3);
    assert.match(problem.message, /nowhere/);
    assert.equal(screenTabs().length, 0);

    await write('broken.asm', LOOP);
    assert.equal(await launch('broken.asm'), true);
    await eventually(() => vscode.languages.getDiagnostics(uri).length === 0);
  });

  it('gives two sessions a screen each, and a later one an old screen', async () => {
    await open('one.asm', LOOP);
    await write('two.asm', LOOP);
    const titles = () =>
      screenTabs()
        .map((tab) => tab.label)
        .join();
    await launch('one.asm');
    await eventually(() => titles() === 'Screen: one.asm');
    await launch('two.asm');
    await eventually(() => titles() === 'Screen: one.asm,Screen: two.asm');
    await stopAll();
    await launch('two.asm');
    await eventually(() => titles() === 'Screen: two.asm,Screen: two.asm');
    assert.ok(screenTabs().every((tab) => tab.group.viewColumn === vscode.ViewColumn.Two));
  });
});
