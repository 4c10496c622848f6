import { test } from 'vitest';
import { MARKUP, trySmallApp, visitTo } from './smallApp.ts';

/** A script that starts Vite, with no plugin, as the app's own server, and `margo serve` as a second process. */
function launcher(body) {
  return `import { spawn } from 'node:child_process';
    import { once } from 'node:events';
    import { createServer } from 'vite';
    const [host, port] = process.argv.slice(2);
    async function margoServe(...args) {
      const cli = 'node_modules/margo-dev/dist/cli.js';
      const child = spawn(process.execPath, [cli, 'serve', '--json', ...args]);
      process.on('SIGTERM', () => child.kill());
      child.on('exit', () => process.exit());
      return JSON.parse(await once(child.stdout, 'data')).url;
    }
    const startApp = async (server) => (await createServer({ server: { host, ...server } })).listen();
    ${body}`;
}

const common = {
  packages: ['vite@8'],
  visits: [visitTo('/', 'index.html', { hasSource: false, reloadsOnEdit: true })],
  serve: (host, port) => ['start.js', host, port],
};

test("margo serve --target, in front of a server that knows nothing of it, the server's own socket included", () =>
  trySmallApp({
    ...common,
    files: {
      'index.html': `<!doctype html>${MARKUP}`,
      'start.js': launcher(`const app = await startApp({ port: 0 });
        await margoServe('--port', port, '--target', app.resolvedUrls.local[0]);`),
    },
  }));

test.for([true, false])('margo serve behind a proxy rule with changeOrigin %s', (changeOrigin) =>
  trySmallApp({
    ...common,
    files: {
      'index.html': `<!doctype html><script src="/__margo/bootstrap.js"></script>${MARKUP}`,
      'start.js': launcher(`const target = await margoServe('--port', '0');
        await startApp({ port: Number(port), proxy: { '/__margo': { target, changeOrigin: ${changeOrigin} } } });`),
    },
  }),
);
