import { posix } from 'node:path';
import { loaderScript, loadPreview, nearestAppRoot, PREVIEW_ENTRY, type Preview } from '@margo/core/adapter';
import type { Plugin, ResolvedConfig } from 'vite';
import { nonceOf } from './nonceOf.ts';

function pathFrom(file: string, to: string): string {
  return `./${posix.relative(posix.dirname(posix.join('/', file)), posix.join('/', to))}`;
}

/** Adds a read-only overlay and a snapshot of the comments to a build for browsers. */
export function previewPlugin(margoDir: string): Plugin {
  let config: ResolvedConfig;
  let preview: Preview;
  const pathOf = (name: string): string => posix.join(config.build.assetsDir, `margo-${preview.hash}`, name);

  return {
    name: 'margo:preview',
    apply: (given, { command }) => command === 'build' && !given.build?.lib,
    applyToEnvironment: (environment) => environment.config.consumer === 'client',

    async buildStart() {
      config = this.environment.getTopLevelConfig();
      preview = await loadPreview({ appRoot: nearestAppRoot(config.root, margoDir), margoDir });
      config.logger.warn(`\n${preview.warning}\n`);
    },

    transformIndexHtml(html, { path }) {
      const entry = pathOf(PREVIEW_ENTRY);
      const src = config.base === './' ? pathFrom(path, entry) : config.base + entry;
      // Without `crossorigin`, a script from a CDN cannot import the files beside it.
      return [
        { tag: 'script', attrs: { src, crossorigin: true, nonce: nonceOf(html) }, injectTo: 'head-prepend' },
      ];
    },

    // SvelteKit, Astro and server-rendered apps write their own HTML, which loads an entry.
    renderChunk(code, { isEntry, fileName, facadeModuleId }, { format }) {
      if (!isEntry || format !== 'es' || /\.(html|css)$/.test(facadeModuleId ?? '')) return null;
      const entry = JSON.stringify(pathFrom(fileName, pathOf(PREVIEW_ENTRY)));
      return { code: `${code}\n${loaderScript(`new URL(${entry}, import.meta.url).href`)}`, map: null };
    },

    generateBundle() {
      for (const [name, source] of preview.files)
        this.emitFile({ type: 'asset', fileName: pathOf(name), source });
    },
  };
}
