import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** These install an app, so one that started last would leave the other cores idle. */
const LONGEST = /(demos|loop|standIn|package)\.test\.ts$/;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId));
    return (await super.sort(files)).sort((a, b) => rank(b) - rank(a));
  }
}

export default defineConfig({
  test: {
    include: ['packages/**/*.test.ts', 'e2e/**/*.test.ts'],
    setupFiles: ['e2e/support/isolateGit.ts'],
    // Most tests wait on git or a browser, so every core can take a file.
    maxWorkers: '100%',
    // Loading core afresh would cost each file two seconds. So a test leaves no global changed.
    isolate: false,
    sequence: { sequencer: LongestFirst },
    testTimeout: 60_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
