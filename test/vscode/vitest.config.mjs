import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/vscode/*.test.ts'],
    fileParallelism: false,
    // Each test has a VS Code of its own, so the files can share one load of Playwright.
    isolate: false,
    // VS Code has races of its own. See docs/development.md.
    retry: 2,
    testTimeout: 240_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000, interval: 100 } },
  },
});
