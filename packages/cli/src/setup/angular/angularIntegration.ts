import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decodeText } from '@margo/core';
import { parse } from 'jsonc-parser';
import * as v from 'valibot';
import type { Integration } from '../Integration.ts';
import { addJsonKey, parseJson, removeJsonKey } from '../json/editJson.ts';
import { type FileRecipe, readIfPresent } from '../planFile.ts';
import { DEV_SCRIPTS, type Manifest } from '../readManifest.ts';
import { devLoaderRecipe } from './devLoader.ts';
import { proxyRecipe } from './proxyRule.ts';

const text = v.fallback(v.optional(v.string()), undefined);
const optionsSchema = v.fallback(
  v.object({
    proxyConfig: text,
    browser: text,
    main: text,
    optimization: v.optional(v.unknown()),
    sourceMap: v.optional(v.unknown()),
  }),
  {},
);
const targetSchema = v.object({
  builder: text,
  defaultConfiguration: text,
  options: optionsSchema,
  configurations: v.fallback(v.record(v.string(), optionsSchema), {}),
});
const targetsSchema = v.object({ serve: targetSchema, build: targetSchema });
const projectsSchema = v.fallback(v.record(v.string(), v.record(v.string(), v.unknown())), {});
type Target = v.InferOutput<typeof targetSchema>;
type Options = v.InferOutput<typeof optionsSchema>;

interface Project extends v.InferOutput<typeof targetsSchema> {
  /** Where `proxyConfig` belongs in angular.json. */
  proxyKey: string[];
  sourceRoot: string;
}

function servedProjects(source: string): Project[] {
  return Object.entries(v.parse(projectsSchema, parse(source)?.projects)).flatMap(([name, project]) => {
    const key = 'targets' in project ? 'targets' : 'architect';
    const { success, output } = v.safeParse(targetsSchema, project[key]);
    // Analog has an angular.json too, but runs plain Vite.
    if (!success || /vite/.test(output.serve.builder ?? '')) return [];
    const proxyKey = ['projects', name, key, 'serve', 'options', 'proxyConfig'];
    return [
      { ...output, proxyKey, sourceRoot: String(project.sourceRoot ?? join(`${project.root ?? ''}`, 'src')) },
    ];
  });
}

/** What the target runs with when no configuration is named. */
function defaultOptions({ options, configurations, defaultConfiguration = '' }: Target): Options {
  const layers = [options, ...defaultConfiguration.split(',').map((name) => configurations[name.trim()])];
  return Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value !== undefined),
  );
}

function proxiesInScripts({ scripts }: Manifest): string[] {
  return DEV_SCRIPTS.flatMap((name) => {
    const match = /--proxy-?config[\s=]+(?:(["'])(.+?)\1|([^\s"']+))/i.exec(String(scripts[name]));
    return match?.[2] ?? match?.[3] ?? [];
  });
}

function workspaceRecipe(path: string, projects: Project[], unwired: Project[], proxy: string): FileRecipe {
  return {
    path,
    edit(source: string): string {
      parseJson(source);
      return unwired.reduce((edited, { proxyKey }) => addJsonKey(edited, proxyKey, proxy), source);
    },
    linesToAdd: [`"serve": { "options": { "proxyConfig": "${proxy}" } }`],
    undo: (source: string, deleted: Set<string>): string =>
      projects
        .filter(({ serve }) => deleted.has(resolve(path, '..', serve.options.proxyConfig ?? '')))
        .reduce((edited, { proxyKey }) => removeJsonKey(edited, proxyKey), source),
  };
}

function buildWarnings({ build }: Project): string[] {
  const { optimization, sourceMap } = defaultOptions(build);
  if (optimization === false) {
    return ["`ng build` is not optimised here, so it keeps the lines that ask for margo's script."];
  }
  return sourceMap ? ["The source maps of `ng build` will show margo's lines in the entry file."] : [];
}

/** A proxy rule to the sidecar and a loader, for every app that `ng serve` can run. */
export async function angularIntegration(appRoot: string, manifest: Manifest): Promise<Integration | null> {
  const path = join(appRoot, 'angular.json');
  const bytes = await readIfPresent(path);
  const projects = bytes ? servedProjects(decodeText(bytes).text) : [];
  if (projects.length === 0) return null;
  const scripted = proxiesInScripts(manifest);
  const unwired =
    scripted.length > 0 ? [] : projects.filter(({ serve }) => !defaultOptions(serve).proxyConfig);
  // A file that nothing names may hold rules that the team has turned off.
  const fresh = existsSync(join(appRoot, 'proxy.conf.json')) ? 'proxy.margo.json' : 'proxy.conf.json';
  const configured = projects
    .flatMap(({ serve }) => [serve.options, ...Object.values(serve.configurations)])
    .flatMap(({ proxyConfig }) => proxyConfig || []);
  const entries = projects.map(
    ({ build, sourceRoot }) => build.options.browser ?? build.options.main ?? join(sourceRoot, 'main.ts'),
  );
  const located = (names: string[]): string[] => [...new Set(names.map((name) => resolve(appRoot, name)))];
  return {
    framework: 'Angular',
    recipes: [
      ...located([...scripted, ...configured, ...(unwired.length > 0 ? [fresh] : [])]).map(proxyRecipe),
      workspaceRecipe(path, projects, unwired, fresh),
      ...located(entries).map(devLoaderRecipe),
    ],
    needsSidecar: true,
    warnings: [...new Set(projects.flatMap(buildWarnings))],
  };
}
