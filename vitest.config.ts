import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/**/*.test.ts', 'e2e/**/*.test.ts'],
    setupFiles: ['e2e/support/isolateGit.ts'],
    // Most tests wait on git or a browser, so every core can take a file.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
