import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { formatDiagnostic } from '../../src/assembler/format-diagnostic';
import { projectFiles } from '../../src/extension/project/project-files';
import { isEmptyFolder, writeNewFiles } from '../../src/extension/project/project-folder';
import { TEMPLATES } from '../../src/extension/project/templates/templates';
import { MODELS } from '../../src/machine/models';
import { build } from '../../src/project/build';
import { memoryFiles } from '../support/memory-files';

const built = (text) => build({ program: 'main.asm' }, '/p', memoryFiles({ '/p/main.asm': text }));

test('a folder with only hidden files is empty, and those are never overwritten', () => {
  const folder = mkdtempSync(join(tmpdir(), 'wyvern-project-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  writeFileSync(join(folder, '.gitignore'), 'mine');
  expect(isEmptyFolder(folder)).toBe(true);
  expect(writeNewFiles(folder, projectFiles(MODELS.coco2, TEMPLATES.at(-1)))).toEqual(['.gitignore']);
  expect(read('.gitignore')).toBe('mine');
  expect(JSON.parse(read('.vscode/tasks.json')).tasks[0].output).toBe('main.rom');
  expect(isEmptyFolder(folder)).toBe(false);
});

test('the problem matcher reads a diagnostic, and not the calls that led to it', () => {
  const [{ pattern }] = JSON.parse(readFileSync('package.json', 'utf8')).contributes.problemMatchers;
  const [diagnostic] = built('m macro\n jmp nowhere\n endm\n m\n').diagnostics;
  const [first, second] = formatDiagnostic(diagnostic, () => 'C:\\my code\\main.asm')
    .split('\n')
    .map((line) => new RegExp(pattern.regexp).exec(line));
  const fields = ['file', 'line', 'column', 'severity', 'message'].map((name) => first[pattern[name]]);
  expect(fields).toEqual(['C:\\my code\\main.asm', '2', '6', 'error', diagnostic.message]);
  expect(second).toBeNull();
});
