// npm run bench -- first-page [rounds]
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../../e2e/support/browser.ts';
import {
  commitFiles,
  createTeam,
  removeScratchFolders,
  scratchFolder,
  writeFiles,
} from '../../e2e/support/repos.ts';
import { CHECKOUT } from '../../scripts/lib/checkout.mjs';
import { findDemo } from '../../scripts/lib/demos.mjs';
import { startDevServer } from '../../scripts/lib/devServer.mjs';
import { packTarball } from '../../scripts/lib/packTarball.mjs';
import { runNpm } from '../../scripts/lib/run.mjs';
import { compare } from '../support/compare.ts';

const TARGET_RATIO = 1.1;
const rounds = Number(process.argv[2] ?? 9);

const app = createTeam().clone('pm');
cpSync(join(CHECKOUT, 'demos/vite-react'), app, { recursive: true });
commitFiles(app, { '.margo/config.json': '{}\n' });
const tarball = await packTarball(scratchFolder());
await runNpm(['install', '--save-dev', '--prefer-offline', '--no-audit', tarball], { cwd: app });
const browser = await launchBrowser();

/** From starting Vite until the React demo shows its heading. */
async function firstPage(margo = ''): Promise<number> {
  writeFiles(app, {
    'vite.config.ts': `import react from '@vitejs/plugin-react';
      ${margo && "import margo from 'margo-dev';"}
      export default { plugins: [react(), ${margo}] };`,
  });
  const page = await browser.newPage();
  const start = performance.now();
  const server = await startDevServer(findDemo('vite-react'), app);
  try {
    await page.goto(server.url, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('h1') !== null);
    return performance.now() - start;
  } finally {
    await page.close();
    await server.stop();
  }
}

try {
  const withStamps = (): Promise<number> => firstPage('margo()');
  await compare('First page with margo, against none', TARGET_RATIO, rounds, {
    margo: withStamps,
    baseline: firstPage,
  });
  await compare('First page with margo, against margo without source stamps', TARGET_RATIO, rounds, {
    margo: withStamps,
    baseline: () => firstPage('margo({ source: false })'),
  });
} finally {
  await browser.close();
  removeScratchFolders();
}
