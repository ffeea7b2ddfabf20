import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/vscode/**'],
    // These only end a hang. The longest test takes 15 seconds on two busy cores.
    testTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
