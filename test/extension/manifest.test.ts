import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { launchSchema } from '../../src/extension/launch-schema';

const [contributed] = manifest.contributes.debuggers;

test('the launch settings are those of the schema (`npm run manifest` updates them)', () => {
  expect(contributed.configurationAttributes.launch).toEqual(launchSchema());
});

test('launch snippets use only settings that exist', () => {
  const known = ['type', 'request', 'name', ...Object.keys(launchSchema().properties)];
  for (const { body } of contributed.configurationSnippets) {
    expect(known).toEqual(expect.arrayContaining(Object.keys(body)));
  }
});
