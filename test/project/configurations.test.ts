import { expect, test } from 'vitest';
import {
  buildSettingsOf,
  configurationFor,
  readConfigurations,
} from '../../src/project/configurations/configurations';
import { answersIn } from '../../src/project/configurations/variables';
import { languageClient, uriOf } from '../support/language-client';
import { memoryFiles } from '../support/memory-files';

const launchJson = (...list) =>
  `// A comment\n${JSON.stringify({ configurations: list.map((each) => ({ type: 'wyvern', name: 'Game', ...each })) })}`;

/** With the configurations in the folder /game, beside /library. */
function settingsFor(program, list, system = 'linux', root = '') {
  const files = memoryFiles(
    { [`${root}/game/.vscode/launch.json`]: launchJson(...list) },
    { links: { '/link': '/game' } },
  );
  const folders = ['game', 'library'].map((name) => ({ name, path: `${root}/${name}` }));
  const around = {
    system,
    home: '/home/me',
    environment: { Lib: '/opt/lib' },
    setting: (name) => ({ 'my.lives': 3 })[name],
  };
  return buildSettingsOf(configurationFor(program, readConfigurations(folders, files, around), files));
}

test.each([
  { program: '${file}' },
  { program: '${relativeFile}' },
  { program: '${workspaceFolder:game}${/}src${pathSeparator}main.asm' },
  { program: '${fileDirname}/${fileBasenameNoExtension}${fileExtname}' },
  { program: '${workspaceFolder}/${relativeFileDirname}/${fileBasename}' },
  { program: 'main.asm', cwd: '${workspaceFolder}/src' },
  { program: 'main.asm', cwd: 'src' },
  { program: '/link/src/main.asm' },
  { program: 'other.asm', linux: { program: 'src/main.asm' } },
  {},
])('%j runs the program', (values) => {
  const others = [{ program: 'main.asm' }, { rom: 'mine.rom' }, { type: 'node' }].map((each) => ({
    ...each,
    machine: 'dragon64',
  }));
  expect(settingsFor('/game/src/main.asm', [...others, { ...values, machine: 'coco2' }]).machine).toBe(
    'coco2',
  );
});

test('variables are put into every setting, and paths start from cwd', () => {
  const includePaths = [
    'inc',
    '${workspaceFolder:library}',
    '${env:Lib}',
    '${userHome}/6809',
    '${fileDirname}/art',
  ];
  const defines = { LIVES: '${config:my.lives}', NAME: '${workspaceFolderBasename}${env:NONE}' };
  expect(
    settingsFor('/game/src/main.asm', [{ program: '${file}', cwd: 'build', includePaths, defines }]),
  ).toMatchObject({
    includePaths: ['/game/build/inc', '/library', '/opt/lib', '/home/me/6809', '/game/src/art'],
    defines: { LIVES: '3', NAME: 'game' },
  });
});

test("Windows has its own settings, its own slash and any case of a variable's name", () => {
  const values = {
    program: '${workspaceFolder}${/}Main.asm',
    windows: { includePaths: ['lib${/}win', '${env:LIB}'] },
  };
  expect(
    settingsFor('\\\\nas\\share\\game\\main.asm', [values], 'windows', '//nas/share').includePaths,
  ).toEqual(['//nas/share/game/lib/win', '//nas/share/opt/lib']);
});

test("one for the open file is not another folder's", () => {
  expect(settingsFor('/library/demo.asm', [{ program: '${file}', machine: 'coco2' }])).toEqual({});
});

test.each([
  [{ defines: { LEVEL: '${input:level}' } }, '${input:level} has no value until'],
  [{ dialect: 'masm' }, 'dialect cannot be "masm"'],
])('%j is refused, with the name of its configuration', (values, reason) => {
  expect(() => settingsFor('/game/main.asm', [values])).toThrow(
    `in the launch configuration "Game", ${reason}`,
  );
});

const PROJECT = {
  'src/main.asm': ' lda #LIVES+LEVEL\n include "//nas/share/a.inc"\n',
  '//nas/share/a.inc': ' nop\n',
};
const problems = (client) =>
  client.published['src/main.asm']?.map(({ message }) => message.match(/"(.*?)"/)[1]);

test('the language server reads launch.json, and again when it changes', async () => {
  const values = {
    program: '${relativeFile}',
    machine: 'coco2',
    defines: { LIVES: 3, LEVEL: '${input:level}' },
  };
  const client = await languageClient({ ...PROJECT, '.vscode/launch.json': launchJson(values) });
  await expect.poll(() => problems(client)).toEqual([]);
  expect(await client.request('wyvern/target', { uri: uriOf('src/main.asm') })).toMatchObject({
    machine: 'coco2',
    configuration: { name: 'Game', sets: ['machine'] },
  });
  await client.changeOnDisk('.vscode/launch.json', launchJson({ ...values, defines: { LEVEL: 1 } }));
  await expect.poll(() => problems(client)).toEqual(['LIVES']);
});

test('an untrusted source cannot send the language server to a file server', async () => {
  const configurations = { folders: [], list: [{ values: { defines: { LIVES: 3, LEVEL: 1 } } }] };
  const client = await languageClient(
    PROJECT,
    {},
    { initializationOptions: { configurations, trusted: false } },
  );
  await expect.poll(() => problems(client)).toEqual(['//nas/share/a.inc']);
  await client.connection.sendNotification('wyvern/editorState', { configurations, trusted: true });
  await expect.poll(() => problems(client)).toEqual([]);
});

test("a launch's answers are kept text by text", () => {
  const written = {
    defines: { LEVEL: '${input:level}', DEBUG: '1' },
    includePaths: ['a', 'b/${command:pick}'],
  };
  const launched = { defines: { LEVEL: '4', DEBUG: '1' }, includePaths: ['a', 'b/c'] };
  expect(answersIn(written, launched)).toEqual([
    ['${input:level}', '4'],
    ['b/${command:pick}', 'b/c'],
  ]);
});
