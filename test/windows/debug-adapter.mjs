import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { CLI, everywhere, PROJECT } from './places.mjs';

/** As VS Code writes a path: with the drive's letter in lower case. */
const inEditor = (path) => path.replace(/^[A-Z]:/, (drive) => drive.toLowerCase());

everywhere(
  "a breakpoint stops, by the editor's paths, and a save patches",
  PROJECT,
  async ({ path }, context) => {
    const adapter = spawn(process.execPath, [CLI, 'dap']);
    context.after(() => adapter.kill());
    const client = Object.assign(new DebugClient('', '', 'wyvern'), { defaultTimeout: 60_000 });
    client.connect(adapter.stdout, adapter.stdin);
    const ask = async (command, args) => (await client.send(command, args)).body;
    const [main, included] = ['src/Main.asm', 'inc/lib/one.asm'].map((name) => inEditor(path(name)));

    await ask('initialize', { adapterID: 'wyvern', pathFormat: 'path' });
    await ask('launch', { program: 'SRC\\Main.asm', cwd: path('.'), openPaths: [main] });
    await ask('setBreakpoints', { source: { path: included }, breakpoints: [{ line: 1 }] });
    await Promise.all([client.waitForEvent('stopped'), ask('configurationDone')]);
    const { stackFrames } = await ask('stackTrace', { threadId: 1 });
    assert.deepEqual(
      stackFrames.slice(0, 2).map(({ source, line }) => [source.path, line]),
      [
        [included, 1],
        [main, 2],
      ],
    );

    writeFileSync(included, PROJECT['inc/lib/one.asm'].replace('LIVES', '9'));
    assert.deepEqual(await ask('wyvern/patch', { path: included.toUpperCase() }), { patched: 1 });
    await assert.rejects(ask('wyvern/saveState', { path: main.toUpperCase() }), /sources/);
    await Promise.all([once(adapter, 'exit'), ask('disconnect')]);
  },
);
