import { defineConfig } from 'vitest/config';
import everyday from './vitest.config.ts';

// Each of these installs a framework, which takes too long for every run.
export default defineConfig({
  test: {
    ...everyday.test,
    include: ['e2e/**/*.matrix.ts'],
    testTimeout: 600_000,
    env: { NODE_ENV: 'development' },
  },
});
