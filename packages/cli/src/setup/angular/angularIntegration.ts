import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decodeText } from '@margo/core';
import { getNodeValue } from 'jsonc-parser';
import * as v from 'valibot';
import type { Integration } from '../Integration.ts';
import { addJsonKey, isValidJson, parseJson, removeJsonKey } from '../json/editJson.ts';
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
  return Object.entries(v.parse(projectsSchema, getNodeValue(parseJson(source))?.projects)).flatMap(
    ([name, project]) => {
      const key = 'targets' in project ? 'targets' : 'architect';
      const { success, output } = v.safeParse(targetsSchema, project[key]);
      // Analog has an angular.json too, but runs plain Vite.
      if (!success || /vite/.test(output.serve.builder ?? '')) return [];
      const proxyKey = ['projects', name, key, 'serve', 'options', 'proxyConfig'];
      return [
        {
          ...output,
          proxyKey,
          sourceRoot: String(project.sourceRoot ?? join(`${project.root ?? ''}`, 'src')),
        },
      ];
    },
  );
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

function lacksProxy({ serve }: Project): boolean {
  return !defaultOptions(serve).proxyConfig;
}

function workspaceRecipe(path: string, proxy: string): FileRecipe {
  return {
    path,
    edit: (source: string): string =>
      servedProjects(source)
        .filter(lacksProxy)
        .reduce((edited, { proxyKey }) => addJsonKey(edited, proxyKey, proxy), source),
    linesToAdd: [`"serve": { "options": { "proxyConfig": "${proxy}" } }`],
    // A proxy file that has gained rules of the team's stays, and so does its name here.
    undo: (source: string, deleted: Set<string>): string =>
      servedProjects(source)
        .filter(({ serve }) => deleted.has(resolve(path, '..', serve.options.proxyConfig ?? '')))
        .reduce((edited, { proxyKey }) => removeJsonKey(edited, proxyKey), source),
  };
}

/** A file that nothing names may hold rules that the team has turned off, so margo takes another name. */
async function ownProxyName(appRoot: string): Promise<string> {
  const [usual, other] = ['proxy.conf.json', 'proxy.margo.json'];
  if (existsSync(join(appRoot, other))) return other;
  const bytes = await readIfPresent(join(appRoot, usual));
  return !bytes || decodeText(bytes).text.includes('/__margo') ? usual : other;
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
  if (!bytes) return null;
  const source = decodeText(bytes).text;
  // Which files a broken one names is a guess, so none is touched. Its recipe says what is wrong.
  if (!isValidJson(source)) {
    return { framework: 'Angular', recipes: [workspaceRecipe(path, 'proxy.conf.json')], needsSidecar: true };
  }
  const projects = servedProjects(source);
  if (projects.length === 0) return null;
  const scripted = proxiesInScripts(manifest);
  const needsProxy = scripted.length === 0 && projects.some(lacksProxy);
  const fresh = await ownProxyName(appRoot);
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
      ...located([...scripted, ...configured, ...(needsProxy ? [fresh] : [])]).map(proxyRecipe),
      ...(scripted.length === 0 ? [workspaceRecipe(path, fresh)] : []),
      ...located(entries).map(devLoaderRecipe),
    ],
    needsSidecar: true,
    warnings: [...new Set(projects.flatMap(buildWarnings))],
  };
}
