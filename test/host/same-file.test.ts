import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { EditorPaths } from '../../src/host/editor-paths';
import { FileIdentities } from '../../src/host/same-file';
import { build } from '../../src/project/build';
import { bytesOf } from '../assembler/assemble-text';
import { languageClient } from '../support/language-client';
import { memoryFiles } from '../support/memory-files';
import { TestClient } from '../support/test-client';

const MAIN = ' org $4000\nstart jsr one\n rts\n include "LIB/One.ASM"\n end start\n';
const LIB = 'one lda #1\n rts\n';
const MAC = { ignoreCase: true };

describe('on a disk that ignores case', () => {
  const files = { '/project/main.asm': MAIN, '/project/lib/one.asm': LIB };

  test('an include is known by its name on the disk, and once', () => {
    const twice = { ...files, '/project/main.asm': ' include "LIB/A.INC"\n include "lib/a.inc"\n' };
    const disk = memoryFiles({ ...twice, '/project/lib/a.inc': ' nop\n' }, MAC);
    expect(assemble('/project/main.asm', disk).files).toEqual(['/project/main.asm', '/project/lib/a.inc']);
  });

  test('its breakpoint stops, and is cleared under another spelling', async () => {
    const client = await new TestClient(files, MAC).open();
    await client.breakAt(['lda #1', 'rts'], '/project/lib/one.asm');
    expect(await client.go('configurationDone')).toBe('one lda #1');
    await client.request('setBreakpoints', { source: { path: '/project/Lib/ONE.asm' }, breakpoints: [] });
    expect((await client.untilStopped('continue')).reason).toBe('returned');
  });

  test('rename edits all of the program, with its unsaved text', async () => {
    const client = await languageClient({ 'lib/one.asm': LIB, 'main.asm': MAIN }, {}, { disk: MAC });
    await client.change('lib/one.asm', `${LIB} bra one\n`);
    const { changes } = await client.askAt('rename', 'lib/one.asm', '|one lda', { newName: 'two' });
    expect(Object.entries(changes).map(([uri, edits]) => [uri, edits.length])).toEqual([
      ['file:///project/main.asm', 1],
      ['file:///project/lib/one.asm', 2],
    ]);
  });
});

test('where case counts, two names are two files', () => {
  const disk = memoryFiles({ '/a.asm': ' include "A.asm"\n', '/A.asm': ' nop\n' });
  expect(assemble('/a.asm', disk).files).toEqual(['/a.asm', '/A.asm']);
});

describe('through links', () => {
  const files = { '/project/main.asm': MAIN.replace('LIB/One.ASM', 'one.asm'), '/project/one.asm': LIB };
  const disk = { links: { '/link': '/project' } };
  const pathsOfFrames = async (client) =>
    (await client.frames()).slice(0, 2).map(({ source }) => source.path);

  test.each([
    ['/link', '/project'],
    ['/project', '/link'],
  ])('launched in %s, frames are in %s, where the breakpoint is', async (launched, edited) => {
    const client = await new TestClient(files, disk).open({ program: `${launched}/main.asm` });
    const source = { path: `${edited}/one.asm` };
    await client.request('setBreakpoints', { source, breakpoints: [{ line: 1 }] });
    await client.untilStopped('configurationDone');
    expect(await pathsOfFrames(client)).toEqual([`${edited}/one.asm`, `${edited}/main.asm`]);
  });

  test('with no breakpoint, frames are where the editor says that its files are', async () => {
    const client = await new TestClient(files, disk).runTo('', { openPaths: ['/link'] });
    expect((await pathsOfFrames(client))[0]).toBe('/link/main.asm');
  });

  test('saving by the other path patches the program', async () => {
    const client = await new TestClient({ ...files }, disk).runTo('');
    client.files['/project/one.asm'] = LIB.replace('#1', '#2');
    expect(await client.request('wyvern/patch', { path: '/link/one.asm' })).toEqual({ patched: 1 });
  });

  test('a state is not saved over a source', async () => {
    const client = await new TestClient(files, disk).runTo('');
    await expect(client.request('wyvern/saveState', { path: '/link/one.asm' })).rejects.toThrow(/sources/);
    expect(client.files['/project/one.asm']).toBe(LIB);
  });

  test("the folder above a linked one is the real one's, for includes and the Makefile", () => {
    const project = {
      '/project/src/main.asm': ' include "../lib/a.inc"\n',
      '/project/lib/a.inc': ' fcb LEVEL\n',
      '/home/lib/a.inc': ' fcb 0\n',
      '/home/Makefile': 'all:\n\tlwasm other.asm\n',
      '/project/Makefile': 'all:\n\tlwasm -DLEVEL=7 src/main.asm\n',
    };
    const linked = memoryFiles(project, { links: { '/home/game': '/project/src' } });
    expect([...build({ program: '/home/game/main.asm' }, '/', linked).image.segments[0].bytes]).toEqual([7]);
  });

  test('a file that two programs reach by two paths is renamed in once, and marked in both tabs', async () => {
    const client = await languageClient(
      {
        'lib/one.asm': LIB,
        'a.asm': ' jsr one\n include "lib/one.asm"\n',
        'b.asm': ' jsr one\n include "shared/one.asm"\n',
      },
      {},
      { disk: { links: { '/project/shared': '/project/lib' } } },
    );
    const { changes } = await client.askAt('rename', 'lib/one.asm', '|one lda', { newName: 'two' });
    expect(Object.keys(changes).sort()).toEqual(
      ['a.asm', 'b.asm', 'lib/one.asm'].map((name) => `file:///project/${name}`),
    );
    expect(Object.values(changes).flat()).toHaveLength(3);

    await client.open('shared/one.asm', `${LIB} jmp nowhere\n`);
    await expect
      .poll(() => ['lib', 'shared'].map((folder) => client.published[`${folder}/one.asm`]?.length))
      .toEqual([1, 1]);
  });

  test("a linked file's includes start from the link's folder", () => {
    const project = {
      '/main.asm': ' include "a/c.inc"\n include "b/c.inc"\n',
      '/c.inc': ' include "n.inc"\n',
      '/a/n.inc': ' fcb 1\n',
      '/b/n.inc': ' fcb 2\n',
    };
    const linked = memoryFiles(project, { links: { '/a/c.inc': '/c.inc', '/b/c.inc': '/c.inc' } });
    expect(bytesOf(assemble('/main.asm', linked))).toBe('0102');
  });

  test('a restart follows a link that has been moved', async () => {
    const links = { '/project/one.asm': '/project/a.asm' };
    const project = {
      '/project/main.asm': files['/project/main.asm'],
      '/project/a.asm': LIB,
      '/project/b.asm': `\n${LIB}`,
    };
    const client = await new TestClient(project, { links }).runTo('', { openPaths: ['/project/a.asm'] });
    expect(await client.go('stepIn')).toBe('one lda #1');
    links['/project/one.asm'] = '/project/b.asm';
    await client.untilStopped('restart');
    await client.untilStopped('stepIn');
    expect((await client.frames())[0]).toMatchObject({ source: { path: '/project/one.asm' }, line: 2 });
  });

  test('a folder that is linked into the workspace is not left for the real one', () => {
    const paths = new EditorPaths(
      new FileIdentities(memoryFiles({}, { links: { '/project/lib': '/opt/lib' } })),
    );
    paths.learn('/project');
    expect(paths.of('/project/lib/a.inc')).toBe('/project/lib/a.inc');
  });
});

describe('on a share', () => {
  const files = { '//nas/share/main.asm': MAIN, '//nas/share/lib/one.asm': LIB };

  test('a breakpoint stops', async () => {
    const client = await new TestClient(files).open({ program: '\\\\nas\\share\\main.asm' });
    const source = { path: '\\\\nas\\share\\lib\\one.asm' };
    await client.request('setBreakpoints', { source, breakpoints: [{ line: 1 }] });
    await client.untilStopped('configurationDone');
    expect((await client.frames())[0].source.path).toBe(source.path);
  });

  test('rename stays there', async () => {
    const client = await languageClient(files);
    const { changes } = await client.askAt('rename', '//nas/share/main.asm', 'jsr |one', { newName: 'two' });
    expect(Object.keys(changes)).toEqual(['file://nas/share/main.asm', 'file://nas/share/lib/one.asm']);
  });
});
