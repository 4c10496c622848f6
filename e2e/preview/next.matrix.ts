import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startDevServer } from '../../scripts/lib/devServer.mjs';
import { runNode } from '../../scripts/lib/run.mjs';
import { scratchEnvironment } from '../../scripts/lib/scratchEnvironment.mjs';
import { launchBrowser } from '../support/browser.ts';
import { BUY, commentFiles, controlsOf } from '../support/overlayApp.ts';
import { npmInstall, packedTarball } from '../support/packed.ts';
import { createTeam, removeScratchFolders } from '../support/repos.ts';

const NEXT = 'node_modules/next/dist/bin/next';
const PAGE = 'export default () => <main><h1>Plans</h1><button data-testid="buy">Buy now</button></main>;\n';
const ROUTERS = {
  app: {
    'app/layout.jsx': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;\n',
    'app/page.jsx': PAGE,
  },
  pages: { 'pages/index.js': PAGE },
};

function deployedText(cwd) {
  return ['.next/static', '.next/server']
    .flatMap((folder) => readdirSync(join(cwd, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => entry.name + readFileSync(join(entry.parentPath, entry.name), 'latin1'))
    .join('\n');
}

test.for([
  ['16', 'app', '--turbopack'],
  ['15.5', 'pages', 'webpack'],
])(
  'a preview on Next %s, %s router, %s; the next plain build holds no trace',
  async ([version, router, bundler]) => {
    onTestFinished(removeScratchFolders);
    const cwd = createTeam({
      'package.json': '{ "private": true }\n',
      'next.config.mjs':
        "import { withMargo } from 'margo-dev/next';\nexport default withMargo({ basePath: '/shop' });\n",
      ...ROUTERS[router],
      ...commentFiles({ one: { target: { ...BUY, url: '/shop' } } }),
    }).founder;
    await npmInstall(cwd, await packedTarball(), `next@${version}`, 'react@19', 'react-dom@19');
    const build = (more) =>
      runNode([NEXT, 'build', ...(bundler === 'webpack' ? [] : [bundler])], {
        cwd,
        env: { ...scratchEnvironment(), NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', ...more },
      });

    await build({ MARGO_ENABLED: '1' });
    expect(deployedText(cwd)).toContain('Use the brand colour.');
    expect(deployedText(cwd)).not.toContain('example.test');
    const serverArgs = (host, port) => [NEXT, 'start', '--hostname', host, '--port', port];
    const server = await startDevServer({ name: 'app', port: 0, serverArgs }, cwd, { path: '/shop' });
    onTestFinished(server.stop);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${server.url}/shop`);
    const { pin, overlay } = controlsOf(page);
    await pin('one').click();
    await overlay.getByRole('dialog').getByText('Use the brand colour.').waitFor();
    await server.stop();

    await build({});
    expect(deployedText(cwd)).not.toMatch(/margo(?!-test-)|brand colour/i);
  },
);
