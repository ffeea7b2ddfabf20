import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../src/assembler/format-diagnostic';
import { projectFiles } from '../../src/extension/project/project-files';
import { MODELS } from '../../src/machine/models';
import { build } from '../../src/project/build';
import { memoryFiles } from '../support/memory-files';

const includes = Object.fromEntries(
  readdirSync('include').map((name) => [`/p/${name}`, readFileSync(`include/${name}`)]),
);
const built = (text) =>
  build({ program: 'main.asm' }, '/p', memoryFiles({ ...includes, '/p/main.asm': text }));

test.each(Object.values(MODELS))('a new project for the $title builds cleanly', (model) => {
  const { diagnostics, settings, image } = built(projectFiles(model)['main.asm']);
  expect([diagnostics, settings.machine, image.entry]).toEqual([[], model.name, 0x4000]);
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
