import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Top to bottom. A layer imports only from those after it. */
const layers = [
  'extension',
  'cli',
  'dap',
  'language',
  'testing',
  'debugger',
  'project',
  'assembler',
  'formats',
  'firmware',
  'protocol',
  'machine',
  'boards',
  'chips',
  'isa',
  'host',
  'base',
];
const chips = ['mc6809', 'mc6821', 'mc6845', 'mc6847', 'mc6883', 'mos6551'];

const zones = [
  ...layers.slice(1).map((layer, above) => ({
    target: `src/${layer}`,
    from: layers.slice(0, above + 1).map((name) => `src/${name}`),
    message: 'Imports point down the list of layers in docs/architecture.md.',
  })),
  {
    target: layers.slice(2, -2).map((layer) => `src/${layer}`),
    from: 'src/host/node',
    message: 'Reach files through FileSystem.',
  },
  {
    target: 'webview',
    from: layers.slice(0, layers.indexOf('protocol')).map((name) => `src/${name}`),
    message: 'A page does not know who is at the other end. Its messages are in src/protocol.',
  },
  ...chips.map((chip) => ({
    target: `src/chips/${chip}`,
    from: chips.filter((other) => other !== chip).map((other) => `src/chips/${other}`),
    message: 'No chip knows another; the machine or a board wires them.',
  })),
];

const noVscode = { regex: '^vscode$', message: 'Only src/extension imports vscode.' };
const noNode = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'Only src/extension, src/cli and src/host/node use Node. Reach files through FileSystem.',
};
const noPathe = { regex: '^pathe$', message: "Use src/host/paths.ts, which keeps a UNC path's root." };

export default ts.config(
  { ignores: ['dist', '**/node_modules', '.vscode-test', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}', 'test/**'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.cjs'],
    languageOptions: { globals: globals.mocha },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    extends: [ts.configs.strictTypeChecked, importX.flatConfigs.typescript],
    languageOptions: { parserOptions: { projectService: true } },
    settings: { 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      'no-restricted-imports': ['error', { patterns: [noVscode, noNode, noPathe] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', '__dirname'],
      'no-eval': 'error',
      'no-console': 'error',
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // Register bits are enums that are masked and compared as numbers.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  {
    files: ['src/cli/**', 'src/host/node/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [noVscode, noPathe] }],
      'no-restricted-globals': 'off',
    },
  },
  { files: ['src/host/paths.ts'], rules: { 'no-restricted-imports': ['error', { patterns: [noNode] }] } },
  { files: ['src/cli/terminal.ts'], rules: { 'no-console': 'off' } },
  { files: ['src/extension/**'], rules: { 'no-restricted-imports': 'off', 'no-restricted-globals': 'off' } },
  {
    files: ['src/{machine,boards,chips}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(Date|performance|setTimeout|setInterval|random)$/]',
          message: 'The machine is deterministic: no wall clock and no random numbers.',
        },
      ],
    },
  },
);
