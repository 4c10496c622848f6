import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CHECKOUT, readManifest } from '../../scripts/lib/checkout.mjs';
import { runNode } from '../../scripts/lib/run.mjs';
import { npmInstall, npx } from './packed.ts';
import { removeScratchFolders, scratchFolder, writeFiles } from './repos.ts';

const manifest = readManifest();
const TSC = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
const MODULES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => manifest.name + path.slice(1));

const USES_OF_THE_TYPES = `
import type { PluginOption } from 'vite';
import margo, { margo as named } from 'margo-dev';
import fromVite from 'margo-dev/vite';
import { capture, resolve } from 'margo-dev/anchor';

export const plugins: PluginOption[] = [margo(), named({ margoDir: '.margo' }), fromVite({ disabled: true })];
export const element: Element | null = resolve(capture(document.body)).element;
// @ts-expect-error: the options have a type
margo({ disabled: 'yes' });
// @ts-expect-error: the target has a type
export const url: number = capture(document.body).url;
`;

/** Tests the package as npm installs it from what `source` gives. */
export function testInstalled(source) {
  afterAll(removeScratchFolders);
  let app: string;

  beforeAll(async () => {
    app = scratchFolder();
    writeFiles(app, { 'package.json': '{ "type": "module" }\n', 'vite.config.js': 'export default {};\n' });
    const peers = ['vite', '@types/node'].map((name) => `${name}@${manifest.devDependencies[name]}`);
    await npmInstall(app, '--save-dev', await source(), ...peers);
  });

  test.each(['margo', 'margo-dev'])('the %s binary runs', async (binary) => {
    expect(await npx(app, binary, '--version')).toBe(manifest.version);
  });

  test('every export loads', async () => {
    const script = `
      for (const name of ${JSON.stringify(MODULES)}) await import(name);
      const { default: margo, margo: named } = await import('margo-dev');
      const { capture, resolve } = await import('margo-dev/anchor');
      console.log([margo, named, capture, resolve].map((value) => typeof value).join());`;
    writeFiles(app, { 'load.js': script });
    expect(await runNode(['load.js'], { cwd: app })).toBe('function,function,function,function');
  });

  test('every export has types', async () => {
    // Library files are checked too: otherwise a type that cannot be resolved quietly becomes `any`.
    const compilerOptions = {
      module: 'nodenext',
      strict: true,
      noEmit: true,
      skipDefaultLibCheck: true,
      types: ['node'],
    };
    writeFiles(app, {
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['all.ts', 'uses.ts'] }),
      'all.ts': MODULES.map((name, index) => `export * as module${index} from '${name}';\n`).join(''),
      'uses.ts': USES_OF_THE_TYPES,
    });
    expect(await runNode([TSC], { cwd: app })).toBe('');
  });

  test('it brings the files that margo reads at run time', async () => {
    await npx(app, 'margo', 'init');
    await npx(app, 'margo', 'install-skill');
    const expected = [
      '.margo/CLAUDE.md',
      '.claude/skills/margo/SKILL.md',
      'node_modules/margo-dev/dist/config.schema.json',
      'node_modules/margo-dev/dist/merge-driver.js',
      'node_modules/margo-dev/dist/overlay/main.js',
      'node_modules/margo-dev/dist/preview/main.js',
      'node_modules/margo-dev/dist/probe/main.js',
    ];
    expect(expected.filter((name) => !existsSync(join(app, name)))).toEqual([]);
  });
}
