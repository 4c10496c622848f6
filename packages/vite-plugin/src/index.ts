import { resolve, sep } from 'node:path';
import {
  BOOTSTRAP_URL,
  type BundlerOptions,
  DEFAULT_MARGO_DIR,
  type Handler,
  isPreviewWanted,
  isTurnedOff,
  LOADER_SCRIPT,
  mount,
  nearestAppRoot,
} from '@margo/core/adapter';
import type { Plugin, ResolvedConfig } from 'vite';
import { nonceOf } from './nonceOf.ts';
import { previewPlugin } from './previewPlugin.ts';
import { viteSourceStamps } from './viteSourceStamps.ts';

export type MargoOptions = BundlerOptions;

const VITE_CLIENT = /\/(rolldown-)?vite\/dist\/client\/client\.mjs(\?|$)/;

/** The names that Vite itself was told to answer to. `allowedHosts: true` names none. */
function hostsOf({ server }: ResolvedConfig): string[] {
  const listed = Array.isArray(server.allowedHosts) ? server.allowedHosts : [];
  return typeof server.host === 'string' ? [...listed, server.host] : listed;
}

/** Vitest given a `--mode` of its own shows only by its plugins. */
function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => name === 'vitest' || name.startsWith('vitest:'));
}

/** Serves margo's routes and loads its overlay in the dev server. It takes no part in a build, unless that is a preview. */
export function margo({
  margoDir = DEFAULT_MARGO_DIR,
  disabled = false,
  source = true,
}: MargoOptions = {}): Plugin[] {
  // By config, since on a restart Vite sets up the new server before it closes the old one.
  const handlers = new WeakMap<ResolvedConfig, Handler>();
  let appRoot = process.cwd();

  const apply: Plugin['apply'] = (_config, { command, mode, isPreview }) => {
    // Vitest runs the app's config as a dev server, and a test run must not commit or push.
    return !isTurnedOff({ disabled }) && command === 'serve' && !isPreview && mode !== 'test';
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
      const options = { cwd: appRoot, appRoot, margoDir, allowedHosts: hostsOf(server.config) };
      // Frameworks also run a server in middleware mode during a build, which must not commit or push.
      const handler = mount(options, { waitsForRequest: Boolean(server.config.server.middlewareMode) });
      handlers.set(server.config, handler);
      server.middlewares.use(handler);
    },

    transformIndexHtml(html, { server }) {
      if (server && isVitest(server.config)) return [];
      const attrs = { src: BOOTSTRAP_URL, nonce: nonceOf(html) };
      // A classic script, and the first: it must listen before any script of the app does.
      return [{ tag: 'script', attrs, injectTo: 'head-prepend' }];
    },

    // SvelteKit, Astro and others write their own HTML, but all load Vite's client.
    transform: {
      order: 'post',
      filter: { id: VITE_CLIENT },
      handler(code, id) {
        // Vite before 6.3 has no filters. A page from another server has no /__margo/ to load from.
        if (!VITE_CLIENT.test(id)) return null;
        return {
          code: `${code}\nif (import.meta.url.startsWith(location.origin + '/')) ${LOADER_SCRIPT}`,
          map: null,
        };
      },
    },

    async closeBundle() {
      await handlers.get(this.environment.getTopLevelConfig())?.close();
    },
  };

  const preview = isPreviewWanted({ disabled }) ? [previewPlugin(margoDir)] : [];
  if (!source) return [main, ...preview];
  return [
    main,
    ...preview,
    { ...viteSourceStamps((config) => (isVitest(config) ? undefined : appRoot)), apply },
  ];
}

export default margo;
