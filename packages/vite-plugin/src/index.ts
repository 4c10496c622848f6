import { resolve, sep } from 'node:path';
import { createHandler, DEFAULT_MARGO_DIR, type Handler, nearestAppRoot, ROUTE_PREFIX } from '@margo/core';
import type { Plugin, ResolvedConfig } from 'vite';

export interface MargoOptions {
  /** Where comments are kept, relative to the app's folder. Default: `.margo`. */
  margoDir?: string;
  /** Turns margo off, as `MARGO_DISABLED=1` does. */
  disabled?: boolean;
}

/** The names that Vite itself was told to answer to. `allowedHosts: true` names none. */
function hostsOf({ server }: ResolvedConfig): string[] {
  const listed = Array.isArray(server.allowedHosts) ? server.allowedHosts : [];
  return typeof server.host === 'string' ? [...listed, server.host] : listed;
}

/** Serves margo's routes and loads its overlay in the dev server. It takes no part in a build. */
export function margo({ margoDir = DEFAULT_MARGO_DIR, disabled = false }: MargoOptions = {}): Plugin {
  // By config, since on a restart Vite sets up the new server before it closes the old one.
  const handlers = new WeakMap<ResolvedConfig, Handler>();
  let appRoot = process.cwd();

  return {
    name: 'margo',

    apply(_config, { command, mode, isPreview }) {
      const isOff = disabled || process.env.MARGO_DISABLED === '1';
      // Vitest runs the app's config as a dev server, and a test run must not commit or push.
      return !isOff && command === 'serve' && !isPreview && mode !== 'test';
    },

    config({ root = '.', server }) {
      appRoot = nearestAppRoot(resolve(root), margoDir);
      if (server?.watch === null) return;
      const folder = resolve(appRoot, margoDir);
      // Tools that scan every file, such as Tailwind, reload the page when the watcher reports one.
      const isMargos = (path: string): boolean => (resolve(path) + sep).startsWith(folder + sep);
      return { server: { watch: { ignored: [isMargos] } } };
    },

    configureServer(server) {
      const handler = createHandler({
        cwd: appRoot,
        appRoot,
        margoDir,
        allowedHosts: hostsOf(server.config),
      });
      handlers.set(server.config, handler);
      server.middlewares.use(handler);
    },

    transformIndexHtml() {
      return [
        { tag: 'script', attrs: { type: 'module', src: `${ROUTE_PREFIX}bootstrap.js` }, injectTo: 'head' },
      ];
    },

    async closeBundle() {
      await handlers.get(this.environment.getTopLevelConfig())?.close();
    },
  };
}

export default margo;
