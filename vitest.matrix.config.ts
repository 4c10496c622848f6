import { defineConfig } from 'vitest/config';
import { SHARED } from './vitest.config.ts';

// Each of these installs a framework, which takes too long for every run.
export default defineConfig({
  test: {
    ...SHARED,
    include: ['e2e/**/*.matrix.ts'],
    testTimeout: 600_000,
    env: { NODE_ENV: 'development' },
  },
});
