import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startDevServer } from '../../scripts/lib/devServer.mjs';
import { npmInstall, npx, packedTarball } from '../support/packed.ts';
import { createTeam, removeScratchFolders } from '../support/repos.ts';
import { runScenario, type Scenario, type Visit } from './scenario.ts';

export interface SmallApp extends Scenario {
  files: Record<string, string>;
  packages: string[];
  /** Whether `margo init` is what wires it. */
  init?: boolean;
  /** Node's arguments for the dev server. */
  serve(host: string, port: string): string[];
  /** The `build` script. */
  build?: string;
  type?: 'module' | 'commonjs';
}

export const MARKUP = '<main>\n<h1>Before the edit</h1>\n<button>Buy now</button>\n</main>';

/** To a page whose `MARKUP` stands in `file`. */
export function visitTo(path, file, { hasSource = true, reloadsOnEdit = false } = {}): Visit {
  const pins = [{ text: 'Buy now', source: hasSource ? file : undefined }];
  return { path, pins, edit: { file, heading: 'Before the edit' }, reloadsOnEdit };
}

function installedVersion(cwd, range) {
  const name = range.replace(/@[\d.]+$/, '');
  return `${name} ${JSON.parse(readFileSync(join(cwd, 'node_modules', name, 'package.json'), 'utf8')).version}`;
}

/** Installs the packed package into a new app, and runs the scenario there. Prints the versions that it tried. */
export async function trySmallApp({ files, packages, build, type = 'module', ...app }: SmallApp) {
  onTestFinished(removeScratchFolders);
  const cwd = createTeam({
    'package.json': JSON.stringify({ private: true, ...(type === 'module' && { type }), scripts: { build } }),
    '.gitignore': 'node_modules\n.next\n',
    ...files,
  }).founder;
  await npmInstall(cwd, '--save-dev', await packedTarball(), ...packages);
  console.info(packages.map((range) => installedVersion(cwd, range)).join(', '));
  if (app.init) await npx(cwd, 'margo', 'init');
  await runScenario(
    cwd,
    await startDevServer({ serverArgs: app.serve }, cwd, { path: app.visits[0].path }),
    app,
  );
}
