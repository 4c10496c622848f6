import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { CHECKOUT } from '../../scripts/lib/checkout.mjs';
import { DEMOS } from '../../scripts/lib/demos.mjs';
import { createScratchRepository } from '../../scripts/lib/scratchRepository.mjs';
import { startDemo } from '../../scripts/lib/startDemo.mjs';
import { packedTarball } from '../support/packed.ts';
import { removeScratchFolders, scratchFolder } from '../support/repos.ts';
import { runScenario, type Visit } from './scenario.ts';

const VISITS: Record<string, Visit> = {
  'vite-js': {
    path: '/',
    pins: [{ text: 'Borrow tomato' }],
    edit: { file: 'src/catalogue.js', heading: 'Borrow seeds, bring some back' },
  },
  'vite-vue': {
    path: '/films/low-tide',
    pins: [{ text: 'Reserve seats', source: 'src/views/SeatPicker.vue' }],
    edit: { file: 'src/views/SeatPicker.vue', heading: 'Choose your seats' },
  },
  'vite-react': {
    path: '/plans',
    pins: [{ text: 'Choose Group', source: 'src/pages/Plans.tsx' }],
    edit: { file: 'src/pages/Plans.tsx', heading: 'Counter' },
  },
  nextjs: {
    path: '/trails/raven-ridge',
    pins: [
      { text: 'Raven Ridge', source: 'app/trails/[slug]/page.tsx' },
      { text: 'Add a lunch stop', source: 'app/trails/[slug]/DayPlanner.tsx' },
    ],
    edit: { file: 'app/trails/[slug]/DayPlanner.tsx', heading: 'Plan your day' },
  },
  angular: {
    path: '/',
    pins: [{ text: 'Finish #202' }],
    edit: { file: 'src/app/board.html', heading: 'In the workshop today' },
  },
};

afterAll(removeScratchFolders);

test.for(DEMOS)('the $name demo, as npm start sets it up', { timeout: 400_000 }, async (demo) => {
  const { app } = await createScratchRepository(demo, scratchFolder(), { tarball: await packedTarball() });
  expect(readdirSync(join(app, '.margo/comments')).length).toBeGreaterThan(1);
  await runScenario(app, await startDemo(demo, app), {
    visits: [VISITS[demo.name]],
    deployed: demo.name === 'nextjs' ? ['.next/static', '.next/server'] : ['dist'],
  });
});

test.for(DEMOS)('the lockfile of $name works behind any registry', ({ name }) => {
  expect(readFileSync(join(CHECKOUT, 'demos', name, 'package-lock.json'), 'utf8')).not.toContain(
    '"resolved"',
  );
});
