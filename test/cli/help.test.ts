import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';

const COMMANDS = ['asm', 'run', 'dis', 'test', 'dap', 'lsp'];
const OPTION = /(?<![\w-])--[a-z][\w-]*/gi;
const manual = readFileSync('docs/command-line.md', 'utf8');

test('the help lists the commands', () => {
  const { stdout } = folderWith({}).wyvern('--help');
  const listed = stdout.split('Commands:\n')[1].split('\n\n')[0];
  expect(listed.match(/(?<=^ {2})\w+/gm)).toEqual([...COMMANDS, 'help']);
});

test.each(COMMANDS)('%s has examples in its help, and each of its options in the manual', (command) => {
  const { stdout, status } = folderWith({}).wyvern(command, '--help');
  expect(status).toBe(0);
  const [reference, examples] = stdout.split(/^Examples?:$/m);
  expect(examples).toContain(`  wyvern ${command} `);
  const options = reference.match(OPTION);
  expect(options).toEqual(expect.arrayContaining(examples.match(OPTION) ?? []));
  expect(manual.match(OPTION)).toEqual(expect.arrayContaining(options));
});
