import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parse } from '@babel/parser';
import { expect, test } from 'vitest';

const PACKAGES = join(import.meta.dirname, '../packages');

/** What each package may take from the others. */
const BETWEEN = {
  core: [],
  overlay: ['@margo/core/shared'],
  'vite-plugin': ['@margo/core/adapter', '@margo/core/shared'],
  'next-plugin': ['@margo/core/adapter', '@margo/vite-plugin/stampSource'],
  sidecar: ['@margo/core', '@margo/core/adapter'],
  cli: ['@margo/core', '@margo/core/setup', '@margo/sidecar'],
};
/** A folder of core uses only those before it. Types may go either way. */
const CORE_LAYERS = [
  'text',
  'shared',
  'app',
  'comment',
  'store',
  'config',
  'git',
  'sync',
  'agent',
  'workspace',
  'setup',
  'http',
  'preview',
  'adapter',
];

function importsOf(file) {
  const text = readFileSync(join(PACKAGES, file), 'utf8');
  const { body } = parse(text, { sourceType: 'module', plugins: ['typescript'] }).program;
  const lazy = [...text.matchAll(/(?<!typeof )\bimport\('([.@][^']+)'\)/g)].map(([, name]) => ({
    name,
    isLazy: true,
  }));
  const eager = body.flatMap(({ source, importKind, exportKind }) =>
    source ? [{ name: source.value, isType: (importKind ?? exportKind) === 'type' }] : [],
  );
  return [...eager, ...lazy].map((each) => ({
    ...each,
    from: file,
    to: each.name.startsWith('.') ? posix.join(posix.dirname(file), each.name) : each.name,
  }));
}

const IMPORTS = Object.keys(BETWEEN)
  .flatMap((name) =>
    readdirSync(join(PACKAGES, name, 'src'), { recursive: true }).map(
      (file) => `${name}/src/${file.replaceAll('\\', '/')}`,
    ),
  )
  .filter((file) => /(?<!\.test)\.ts$/.test(file))
  .flatMap(importsOf);

function offenders(isWrong) {
  return IMPORTS.filter(isWrong).map(({ from, to }) => `${from} -> ${to}`);
}

const packageOf = (file) => file.split('/')[0];

test('packages use each other one way, and only by their entries', () => {
  expect(IMPORTS.length).toBeGreaterThan(1000);
  const isWrong = ({ from, to, name }) =>
    name.startsWith('.')
      ? packageOf(to) !== packageOf(from)
      : name.startsWith('@margo/') && !BETWEEN[packageOf(from)].includes(name);
  expect(offenders(isWrong)).toEqual([]);
});

test('the folders of core are layers', () => {
  const folderOf = (file) => /^core\/src\/([^/]+)\//.exec(file)?.[1];
  const layerOf = (file) => CORE_LAYERS.indexOf(folderOf(file));
  const isWrong = ({ from, to, isType }) =>
    folderOf(from) && (layerOf(from) < 0 || (!isType && layerOf(to) > layerOf(from)));
  expect(offenders(isWrong)).toEqual([]);
});

test('anchoring knows nothing of the overlay around it', () => {
  const isWrong = ({ from, to }) =>
    from.startsWith('overlay/src/anchor/') &&
    !/^(overlay\/src\/anchor\/|@margo\/core\/shared$|approx-string-match$)/.test(to);
  expect(offenders(isWrong)).toEqual([]);
});

test('no module needs itself in order to load', () => {
  let edges = IMPORTS.filter(({ isType, isLazy }) => !isType && !isLazy);
  // What is left once every loose end is cut off lies on a cycle.
  for (let count = 0; count !== edges.length; ) {
    count = edges.length;
    const [sources, targets] = [new Set(edges.map(({ from }) => from)), new Set(edges.map(({ to }) => to))];
    edges = edges.filter(({ from, to }) => sources.has(to) && targets.has(from));
  }
  expect(edges.map(({ from, to }) => `${from} -> ${to}`)).toEqual([]);
});
