import { configDefaults, defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** These install an app, so one that started last would leave the other cores idle. */
const LONGEST = /(demos|loop|standIn|package)\.test\.ts$/;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId));
    return (await super.sort(files)).sort((a, b) => rank(b) - rank(a));
  }
}

/** These would take CI past its 15 minutes on a slow two-core machine. `npm run test:long` runs them. */
export const LONG = [
  'e2e/agents/documented.test.ts',
  'e2e/anchor/accuracy.test.ts',
  'e2e/frameworks/verifyDemo.test.ts',
  'e2e/overlay/{keyboard,kinds,languages,phone,repin,sharing,suggest,tabs,toolbar,views,writing}.test.ts',
  'e2e/source/frameworks.test.ts',
  'packages/core/src/http/inbox.test.ts',
  'packages/core/src/sync/{clones,overHttp}.test.ts',
];

export const SHARED = {
  setupFiles: ['e2e/support/isolateGit.ts'],
  // Most tests wait on git or a browser, so every core can take a file.
  maxWorkers: '100%',
  testTimeout: 60_000,
  hookTimeout: 240_000,
  expect: { poll: { timeout: 20_000 } },
};

const exclude = [...configDefaults.exclude, ...LONG];

export default defineConfig({
  test: {
    sequence: { sequencer: LongestFirst },
    projects: [
      // Loading core afresh would cost each file two seconds. So a test leaves no global changed.
      { test: { ...SHARED, name: 'e2e', include: ['e2e/**/*.test.ts'], exclude, isolate: false } },
      // These start git thousands of times, which is cheaper from a small, new process.
      { test: { ...SHARED, name: 'packages', include: ['packages/**/*.test.ts'], exclude } },
    ],
  },
});
