import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { App } from '../App.ts';
import { findConfig, namedConfig } from '../devScript.ts';
import type { Integration } from '../Integration.ts';
import { dependsOn } from '../readManifest.ts';
import { RSPACK_PLUGIN, VITE_PLUGIN, WEBPACK_PLUGIN } from '../source/Export.ts';
import type { PluginPlace } from './addPlugin.ts';
import { pluginRecipe } from './pluginRecipe.ts';

// Each takes the arguments of the dev script, if that runs its framework, and gives null for another kind of app.

function withConfig(framework: string, path: string, place: PluginPlace, commonJs = false): Integration {
  return { framework, recipes: [pluginRecipe(path, place, commonJs || path.endsWith('.cjs'))] };
}

/** A config that the script names and that is not there is a path that margo has misread. */
function withNamedConfig(framework: string, path: string, place: PluginPlace): Integration {
  return { framework, recipes: [{ ...pluginRecipe(path, place, path.endsWith('.cjs')), fresh: undefined }] };
}

export function viteIntegration({ root: appRoot, manifest }: App, args?: string): Integration | null {
  const framework = dependsOn(manifest, '@sveltejs/kit') ? 'SvelteKit' : 'Vite';
  const place = { plugin: VITE_PLUGIN };
  const named = namedConfig(args);
  if (named) return withNamedConfig(framework, resolve(appRoot, named), place);
  // `vite web` looks for its config in web/.
  const root = resolve(appRoot, /^[^-\s"']\S*/.exec(args ?? '')?.[0] ?? '.');
  const existing = findConfig(root, 'vite.config', ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts']);
  if (existing) return withConfig(framework, existing, place);
  // A dependency alone proves little: other frameworks have Vite for their tests.
  const isViteApp = existsSync(join(root, 'index.html'))
    ? args !== undefined || dependsOn(manifest, 'vite')
    : args !== undefined && root === appRoot;
  const fresh = join(root, manifest.type === 'module' ? 'vite.config.js' : 'vite.config.mjs');
  return isViteApp ? withConfig(framework, fresh, place) : null;
}

export function astroIntegration({ root, manifest }: App, args?: string): Integration | null {
  if (args === undefined && !dependsOn(manifest, 'astro')) return null;
  const place = { plugin: VITE_PLUGIN, under: 'vite' };
  const named = namedConfig(args);
  if (named) return withNamedConfig('Astro', resolve(root, named), place);
  const existing = findConfig(root, 'astro.config', ['mjs', 'js', 'ts', 'mts', 'cjs', 'cts']);
  return withConfig('Astro', existing ?? join(root, 'astro.config.mjs'), place);
}

function bundlerIntegration(
  framework: string,
  place: PluginPlace,
  app: App,
  args?: string,
): Integration | null {
  const stem = `${framework.toLowerCase()}.config`;
  const named = namedConfig(args);
  if (named) return withNamedConfig(framework, resolve(app.root, named), place);
  const existing = findConfig(app.root, stem, ['js', 'mjs', 'cjs', 'ts', 'cts', 'mts']);
  const server = place.plugin === RSPACK_PLUGIN ? '@rspack/cli' : 'webpack-dev-server';
  // The plugin acts only in the bundler's own dev server, and many apps just build with it.
  if (args === undefined && !(existing && dependsOn(app.manifest, server))) return null;
  const path = existing ?? join(app.root, `${stem}.js`);
  return withConfig(framework, path, place, path.endsWith('.js') && app.manifest.type !== 'module');
}

export function webpackIntegration(app: App, args?: string): Integration | null {
  return bundlerIntegration('webpack', { plugin: WEBPACK_PLUGIN, isFlat: true }, app, args);
}

export function rspackIntegration(app: App, args?: string): Integration | null {
  return bundlerIntegration('Rspack', { plugin: RSPACK_PLUGIN, isFlat: true }, app, args);
}
