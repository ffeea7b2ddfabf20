const assert = require('node:assert/strict');
const { existsSync, readFileSync } = require('node:fs');
const vscode = require('vscode');
const { folder, write, open, eventually, breakAt, stoppedFrame, tidy } = require('./workspace.cjs');

const SOURCE = [' org $4000', 'start lda #LEVEL', ' include "lives.inc"', ' rts', ' end start'];
const pathOf = (name) => vscode.Uri.joinPath(folder.uri, name).fsPath;
const configuration = (level) => ({
  type: 'wyvern',
  request: 'launch',
  name: `Level ${level}`,
  program: 'game.asm',
  cwd: `\${workspaceFolder:${folder.name}}\${/}src`,
  includePaths: ['../few'],
  defines: { LEVEL: level },
});

async function configure(file, key, list) {
  await write(`.vscode/${file}.json`, [JSON.stringify({ version: '2.0.0', [key]: list })]);
  await eventually(
    () => JSON.stringify(vscode.workspace.getConfiguration(file, folder).get(key)) === JSON.stringify(list),
  );
}

/** Runs the build task whose name has this in it, and gives its exit status. */
async function build(name) {
  const task = await eventually(async () =>
    (await vscode.tasks.fetchTasks()).find((each) => each.name.includes(name)),
  );
  const ended = new Promise((resolve) => vscode.tasks.onDidEndTaskProcess(resolve));
  await vscode.tasks.executeTask(task);
  return (await ended).exitCode;
}

describe('a launch configuration', () => {
  before(async () => {
    await write('few/lives.inc', [' ldb #3']);
    await write('many/lives.inc', [' ldb #9']);
  });
  beforeEach(() => configure('launch', 'configurations', [configuration(1), configuration(2)]));
  afterEach(tidy);
  after(() => configure('launch', 'configurations', []));

  it('is followed by the language server', async () => {
    await configure('launch', 'configurations', []);
    const { document } = await open('src/game.asm', SOURCE);
    await eventually(() => vscode.languages.getDiagnostics(document.uri).length === 2);
    await configure('launch', 'configurations', [configuration(1)]);
    await eventually(() => vscode.languages.getDiagnostics(document.uri).length === 0);
  });

  it('is followed by the Debug button', async () => {
    const { document } = await open('src/game.asm', SOURCE);
    breakAt(document.uri, 4);
    await vscode.commands.executeCommand('wyvern.debug', document.uri);
    const { session, id } = await stoppedFrame();
    assert.match(
      (await session.customRequest('evaluate', { expression: 'd', frameId: id })).result,
      /^\$0103/,
    );
  });

  it('is followed by the build task, the last launched first', async () => {
    await open('src/game.asm', SOURCE);
    await vscode.debug.startDebugging(folder, 'Level 2');
    await stoppedFrame();
    assert.equal(await build('src/game.asm'), 0);
    assert.equal(readFileSync(pathOf('src/game.bin')).toString('hex', 5, 10), '8602c60339');
  });

  it("gives way to a task's own options, and the task fails with its source", async () => {
    await open('src/game.asm', SOURCE);
    const task = {
      type: 'wyvern',
      label: 'Mine',
      program: '${fileBasename}',
      output: 'mine.raw',
      args: ['-DLEVEL=7'],
    };
    await configure('tasks', 'tasks', [{ ...task, options: { cwd: '${workspaceFolder}/src' } }]);
    assert.equal(await build('Mine'), 0);
    assert.equal(readFileSync(pathOf('src/mine.raw'), 'hex'), '8607c60339');
    await write('src/game.asm', [' jmp nowhere']);
    assert.equal(await build('Mine'), 1);
  });
});

describe('the Test Explorer', () => {
  afterEach(tidy);

  it('runs a test', async () => {
    await open('shot.test.asm', [' org $4000', 'test_shot nop', ' ; assert picture == "shot.png"', ' rts']);
    // An extension cannot read the results, but a picture that differs is saved.
    await eventually(async () => {
      await vscode.commands.executeCommand('testing.runCurrentFile');
      return existsSync(pathOf('shot.actual.png'));
    });
  });
});
