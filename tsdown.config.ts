import { writeFile } from 'node:fs/promises';
import { toJsonSchema } from '@valibot/to-json-schema';
import { defineConfig, type UserConfig } from 'tsdown';
import { requireBuiltins } from './packages/cli/build/requireBuiltins.ts';
import { configSchema } from './packages/core/src/config/schema.ts';
import { licencesPlugin } from './packages/overlay/build/licenceNotices.ts';
import { overlayPlugins } from './packages/overlay/build/plugins.ts';

async function writeConfigSchema(): Promise<void> {
  const schema = toJsonSchema(configSchema, { typeMode: 'input' });
  await writeFile('dist/config.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
}

/** Served to the page as it is, so everything that it needs is inside. */
function overlayBuild(isPreview: boolean): UserConfig {
  return {
    entry: { main: 'packages/overlay/src/main.ts' },
    outDir: isPreview ? 'dist/preview' : 'dist/overlay',
    define: { MARGO_PREVIEW: String(isPreview) },
    platform: 'browser',
    target: 'es2022',
    minify: true,
    treeshake: {
      // The markdown parser would note its version in a global of the app's page.
      manualPureFunctions: ['addLibraryVersionToPerseusDebug'],
      moduleSideEffects: [{ test: /core[\\/]src[\\/]shared/, sideEffects: false }],
    },
    dts: false,
    deps: { alwaysBundle: [/./], onlyBundle: false },
    inputOptions: {
      preserveEntrySignatures: 'allow-extension',
      optimization: { inlineConst: { mode: 'all', pass: 3 } },
    },
    plugins: overlayPlugins,
    // Licence comments give way to the full texts in LICENSES.txt.
    outputOptions: { comments: false },
  };
}

export default defineConfig([
  {
    entry: {
      vite: 'packages/vite-plugin/src/index.ts',
      webpack: 'packages/vite-plugin/src/webpack.ts',
      rspack: 'packages/vite-plugin/src/rspack.ts',
      next: 'packages/next-plugin/src/index.ts',
      'next-loader': 'packages/next-plugin/src/loader.ts',
      'next-server': 'packages/next-plugin/src/legacy/server.ts',
      'next-client-script': 'packages/next-plugin/src/legacy/clientScript.ts',
      express: 'packages/sidecar/src/express.ts',
      'merge-driver': 'packages/core/src/sync/mergeDriverMain.ts',
    },
    platform: 'node',
    target: 'node20',
    fixedExtension: false,
    dts: true,
    hooks: { 'build:done': writeConfigSchema },
  },
  {
    // Apart, and with two libraries inside: loading many files would take longer than most commands do.
    entry: { cli: 'packages/cli/src/main.ts' },
    platform: 'node',
    target: 'node20',
    fixedExtension: false,
    dts: false,
    minify: true,
    deps: { alwaysBundle: ['commander', 'valibot'], onlyBundle: false },
    treeshake: { moduleSideEffects: [{ test: /packages[\\/]core[\\/]/, sideEffects: false }] },
    plugins: [requireBuiltins(), licencesPlugin('cli/LICENSES.txt')],
    outputOptions: {
      chunkFileNames: 'cli/[name]-[hash].js',
      comments: false,
      codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] },
    },
  },
  overlayBuild(false),
  overlayBuild(true),
  {
    // `margo check` evaluates this in the app's page.
    entry: { main: 'packages/overlay/src/probe/main.ts' },
    outDir: 'dist/probe',
    platform: 'browser',
    target: 'es2022',
    format: 'iife',
    minify: true,
    dts: false,
    deps: { alwaysBundle: [/./], onlyBundle: false },
    plugins: [licencesPlugin('LICENSES.txt')],
    outputOptions: { entryFileNames: 'main.js' },
  },
  {
    entry: { index: 'packages/overlay/src/anchor/index.ts' },
    outDir: 'dist/anchor',
    platform: 'browser',
    target: 'es2022',
    dts: true,
    deps: { onlyBundle: false },
  },
]);
