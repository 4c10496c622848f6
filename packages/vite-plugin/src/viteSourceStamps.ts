import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FOLDERS_META } from '@margo/core/shared';
import type { Plugin, ResolvedConfig } from 'vite';
import { sourceStamps } from './source/sourceStamps.ts';

/** Tells the page where its elements are written. `appRootOf` gives nothing where margo is off. */
export function viteSourceStamps(appRootOf: (config: ResolvedConfig) => string | undefined): Plugin {
  let config: ResolvedConfig;
  // The cache holds bundled dependencies, and need not be in node_modules.
  const appRootFor = (file: string): string | undefined =>
    file.startsWith(`${config.cacheDir}/`) ? undefined : appRootOf(config);
  // It has a Vite plugin's shape as it is, and loading unplugin would delay the server's start.
  const plugin = sourceStamps(appRootFor) as Plugin;

  return {
    ...plugin,

    configResolved(resolved) {
      config = resolved;
    },

    // `enforce` alone would leave it behind a framework's own "pre" plugin that is listed earlier.
    transform:
      typeof plugin.transform === 'object' ? { ...plugin.transform, order: 'pre' } : plugin.transform,

    transformIndexHtml() {
      const appRoot = appRootOf(config);
      if (!appRoot || !config.plugins.some(({ name }) => name.startsWith('vite-plugin-svelte'))) return [];
      const content = [process.cwd(), appRoot].map((folder) => pathToFileURL(folder + sep)).join(' ');
      return [{ tag: 'meta', attrs: { name: FOLDERS_META, content }, injectTo: 'head' }];
    },
  };
}
