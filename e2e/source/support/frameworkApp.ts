import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createServer } from 'vite';
import { expect } from 'vitest';
import { CHECKOUT } from '../../../scripts/lib/checkout.mjs';
import { scratchFolder, writeFiles } from '../../support/repos.ts';

const CONTEXT_MODULE = join(CHECKOUT, 'packages/overlay/src/anchor/context/captureContext.ts');

/** An app folder that has the checkout's copies of `packages` installed. */
export function appFolder(packages, files) {
  const root = scratchFolder();
  const dependencies = Object.fromEntries(packages.map((name) => [name, '*']));
  writeFiles(root, { 'package.json': JSON.stringify({ type: 'module', dependencies }), ...files });
  for (const name of packages) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(CHECKOUT, 'node_modules', name)), link, 'junction');
  }
  return root;
}

/** Serves an app whose entry is `src/main.js`, and opens it. */
export async function openApp(browser, { packages = [], files, plugins, config }) {
  const root = appFolder(packages, {
    'index.html': `<!doctype html><link rel="icon" href="data:,"><div id="app"></div>
      <script type="module" src="/src/main.js"></script><script type="module" src="/context.js"></script>`,
    'context.js': `import { captureContext } from 'context'; Object.assign(window, { captureContext });`,
    ...files,
  });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins,
    resolve: {
      alias: {
        context: CONTEXT_MODULE,
        '@margo/core/shared': join(CHECKOUT, 'packages/core/src/shared/index.ts'),
      },
    },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, CHECKOUT] } },
    ...config,
  });
  await server.listen();
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /warning|error/.test(message.type()) && complaints.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.httpServer.address().port}/`);

  const read = (file) => readFileSync(join(root, file), 'utf8');
  const contextOf = (selector) => page.locator(selector).evaluate((element) => captureContext(element));
  return {
    page,
    server,
    contextOf,
    sourceOf: async (selector) => (await contextOf(selector)).source,
    edit: (file, from, to) => writeFiles(root, { [file]: read(file).replace(from, to) }),
    /** Found by searching the file as it is now, so it shares nothing with the code under test. */
    placeOf(file, text, component) {
      expect(read(file)).toContain(text);
      const lines = read(file).split(text)[0].split('\n');
      return { file, line: lines.length, column: lines.at(-1).length + 1, component };
    },
    async close() {
      await page.close();
      await server.close();
      expect(complaints).toEqual([]);
    },
  };
}
