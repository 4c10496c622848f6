import { resolve, sep } from 'node:path';
import { createHandler, DEFAULT_MARGO_DIR, type Handler, nearestAppRoot, ROUTE_PREFIX } from '@margo/core';
import type { Plugin, ResolvedConfig } from 'vite';
import { viteSourceStamps } from './viteSourceStamps.ts';

export interface MargoOptions {
  /** Where comments are kept, relative to the app's folder. Default: `.margo`. */
  margoDir?: string;
  /** Turns margo off, as `MARGO_DISABLED=1` does. */
  disabled?: boolean;
  /** `false` leaves the app's JSX and Vue templates as they are; comments then name no source line. */
  source?: boolean;
}

/** The names that Vite itself was told to answer to. `allowedHosts: true` names none. */
function hostsOf({ server }: ResolvedConfig): string[] {
  const listed = Array.isArray(server.allowedHosts) ? server.allowedHosts : [];
  return typeof server.host === 'string' ? [...listed, server.host] : listed;
}

/** Vitest given a `--mode` of its own shows only by its plugins. */
function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => name === 'vitest' || name.startsWith('vitest:'));
}

/** For a page that writes its own nonce. One that is set in `html.cspNonce` is added by Vite. */
function nonceOf(html: string): string | undefined {
  return /<script\b[^>]*?\snonce\s*=\s*["']?([^\s"'>]+)/i.exec(html)?.[1];
}

/** Serves margo's routes and loads its overlay in the dev server. It takes no part in a build. */
export function margo({
  margoDir = DEFAULT_MARGO_DIR,
  disabled = false,
  source = true,
}: MargoOptions = {}): Plugin[] {
  // By config, since on a restart Vite sets up the new server before it closes the old one.
  const handlers = new WeakMap<ResolvedConfig, Handler>();
  let appRoot = process.cwd();

  const apply: Plugin['apply'] = (_config, { command, mode, isPreview }) => {
    const isOff = disabled || process.env.MARGO_DISABLED === '1';
    // Vitest runs the app's config as a dev server, and a test run must not commit or push.
    return !isOff && command === 'serve' && !isPreview && mode !== 'test';
  };

  const main: Plugin = {
    name: 'margo',
    apply,

    config({ root = '.', server }) {
      appRoot = nearestAppRoot(resolve(root), margoDir);
      if (server?.watch === null) return;
      const folder = resolve(appRoot, margoDir);
      // Tools that scan every file, such as Tailwind, reload the page when the watcher reports one.
      const isMargos = (path: string): boolean => (resolve(path) + sep).startsWith(folder + sep);
      return { server: { watch: { ignored: [isMargos] } } };
    },

    configureServer(server) {
      if (isVitest(server.config)) return;
      const handler = createHandler({
        cwd: appRoot,
        appRoot,
        margoDir,
        allowedHosts: hostsOf(server.config),
      });
      handlers.set(server.config, handler);
      server.middlewares.use(handler);
    },

    transformIndexHtml(html, { server }) {
      if (server && isVitest(server.config)) return [];
      const attrs = { src: `${ROUTE_PREFIX}bootstrap.js`, nonce: nonceOf(html) };
      // A classic script, and the first: it must listen before any script of the app does.
      return [{ tag: 'script', attrs, injectTo: 'head-prepend' }];
    },

    async closeBundle() {
      await handlers.get(this.environment.getTopLevelConfig())?.close();
    },
  };

  if (!source) return [main];
  return [main, { ...viteSourceStamps((config) => (isVitest(config) ? undefined : appRoot)), apply }];
}

export default margo;
