import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { removeScratchFolders, scratchFolder, writeFiles } from '../../../../e2e/support/repos.ts';
import { snapshot } from '../../../../e2e/support/setup.ts';
import { readApp } from './App.ts';
import { applyPlan } from './applyPlan.ts';
import { findIntegration } from './findIntegration.ts';
import { planInit } from './planInit.ts';
import { planUninstall } from './planUninstall.ts';

afterAll(removeScratchFolders);

const VITE = "import { margo } from 'margo-dev/vite'";
const TARGET = 'http://127.0.0.1:3001';
const LOADER = `«
// margo:start (loads the comment overlay; an optimised build drops it)
declare const ngDevMode: unknown;
if (typeof ngDevMode === 'undefined' || ngDevMode) {
  const script = document.createElement('script');
  script.src = '/__margo/bootstrap.js';
  document.head.appendChild(script);
}
// margo:end
»`;

function angular(serve, proxies) {
  const build = '"build": { "options": { "browser": "src/main.ts" } }';
  return {
    'angular.json': `{\n  // Ours\n  "projects": { "shop": { "architect": {\n    ${build},\n    "serve": ${serve}\n  } } }\n}\n`,
    'src/main.ts': `import { start } from './app';\n\nstart();\n${LOADER}`,
    ...proxies,
  };
}
const proxied = (name, text) => angular(`{ "options": { "proxyConfig": "${name}" } }`, { [name]: text });
const NEW_PROXY = `«{\n  "/__margo": { "target": "${TARGET}" }\n}\n»`;

// The dev script, then the files. «…» marks what init inserts; a file that is all marked is one that it creates.
const SHAPES = {
  'Vite, an object': [
    'vite',
    {
      'vite.config.ts': `import a from 'a'«\n${VITE}»\n\nexport default defineConfig({\n  plugins: [a()«, margo()»],\n})\n`,
    },
  ],
  'Vite, a function': [
    'vite',
    {
      'vite.config.mts': `«${VITE}\n\n»export default defineConfig(() => ({\n\tplugins: [\n\t\ta()«,» // why«\n\t\tmargo()»\n\t]\n}))\n`,
    },
  ],
  'Vite, no plugins key': [
    'vite',
    { 'vite.config.mjs': `«${VITE};\n\n»export default {\n  base: '/',«\n  plugins: [margo()],»\n};\n` },
  ],
  'Vite, an empty list': [
    'vite',
    { 'vite.config.js': `«${VITE};\n\n»export default {\n  plugins: [«margo()»],\n};\n` },
  ],
  'Vite, CommonJS': [
    'vite',
    {
      'vite.config.cjs':
        "«const { margo } = require('margo-dev/vite');\n\n»module.exports = {« plugins: [margo()] »};\n",
    },
  ],
  'Vite, a shorthand': [
    'vite',
    {
      'vite.config.js': `«${VITE}\n\n»const plugins = []\nexport default { «plugins: [»plugins«, margo()]» }\n`,
    },
  ],
  'Vite, no config': [
    'vite',
    { 'vite.config.mjs': `«${VITE};\n\nexport default {\n  plugins: [margo()],\n};\n»` },
  ],
  'Vite, mergeConfig': [
    'vite',
    {
      'vite.config.ts': `import base from './base'«\n${VITE}»\nexport default mergeConfig(base, defineConfig({ base: '/'«, plugins: [margo()]» }))\n`,
    },
  ],
  'Vite, wrapped': [
    'vite',
    {
      'vite.config.ts': `«${VITE}\n\n»export default withA(withB({ plugins: [a«, margo()»] }), { plugins: [] })\n`,
    },
  ],
  Astro: [
    'astro dev',
    {
      'astro.config.mjs': `«${VITE};\n\n»export default defineConfig({\n  integrations: [],«\n  vite: { plugins: [margo()] },»\n});\n`,
    },
  ],
  'Astro with Vite plugins': [
    'astro dev',
    { 'astro.config.ts': `«${VITE}\n\n»export default { vite: { plugins: [a()«, margo()»] } }\n` },
  ],
  'Next, wrapped': [
    'next dev',
    {
      'next.config.js':
        "const a = require('a')«\nconst { withMargo } = require('margo-dev/next')»\nmodule.exports = «withMargo(»a({})«)»\n",
    },
  ],
  'Next, a function': [
    'next',
    {
      'next.config.mjs':
        "«import { withMargo } from 'margo-dev/next'\n\n»export default «withMargo(»function () {\n  return {}\n}«);»\n",
    },
  ],
  'Next, no config': [
    'next dev',
    { 'next.config.mjs': "«import { withMargo } from 'margo-dev/next';\n\nexport default withMargo({});\n»" },
  ],
  'webpack, as its generator writes it': [
    'webpack serve',
    {
      'webpack.config.js':
        "«const margo = require('margo-dev/webpack');\n\n»const config = { plugins: [new A()«, margo()»] };\nmodule.exports = () => {\n  config.mode = 'x';\n  config.plugins.push(b);\n  return config;\n};\n",
    },
  ],
  'webpack, merged': [
    'webpack serve --config dev.js',
    {
      'dev.js':
        "const { merge } = require('webpack-merge');«\nconst margo = require('margo-dev/webpack');»\nmodule.exports = merge(common, { «plugins: [...»plugins«, margo()]» });\n",
    },
  ],
  'webpack, no config': [
    'webpack-dev-server',
    {
      'webpack.config.js':
        "«const margo = require('margo-dev/webpack');\n\nmodule.exports = {\n  plugins: [margo()],\n};\n»",
    },
  ],
  Rspack: [
    'rspack dev',
    {
      'rspack.config.ts': `import a from "a";«\nimport margo from "margo-dev/rspack";»\nexport default defineConfig({ plugins: [a«, margo()»].filter(Boolean) });\n`,
    },
  ],
  'Angular, no proxy': [
    'ng serve',
    angular(
      '{\n      "builder": "a:dev-server"«,\n      "options": {\n        "proxyConfig": "proxy.conf.json"\n      }»\n    }',
      { 'proxy.conf.json': NEW_PROXY },
    ),
  ],
  'Angular, an unused proxy': [
    'ng serve',
    angular('{ "options": {« "proxyConfig": "proxy.margo.json" »} }', {
      'proxy.conf.json': '{ "/api": {} }\n',
      'proxy.margo.json': NEW_PROXY,
    }),
  ],
  'Angular, a catch-all': [
    'ng serve',
    proxied('src/proxy.json', `{«\n\t"/__margo": { "target": "${TARGET}" },»\n\t// All\n\t"/**": {}\n}\n`),
  ],
  'Angular, no rules': [
    'ng serve',
    proxied('proxy.conf.json', `{« "/__margo": { "target": "${TARGET}" } »}\n`),
  ],
  'Angular, a JSON list': [
    'ng serve',
    proxied('p.json', `[«{ "context": ["/__margo"], "target": "${TARGET}" }, »{ "context": ["/a"] }]\n`),
  ],
  'Angular, a JS list': [
    'ng serve',
    proxied(
      'p.js',
      `const P = [«\n  { context: ["/__margo"], target: "${TARGET}" },»\n  { context: ["/a"] },\n];\nmodule.exports = P;\n`,
    ),
  ],
  'Angular, a flag': [
    'ng serve --proxy-config p.mjs',
    angular('{}', { 'p.mjs': `export default { «'/__margo': { target: '${TARGET}' }, »'/a': {} };\n` }),
  ],
};

const SAVED_AS = {
  'as they are': (text) => text,
  'CRLF and a BOM': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'no final newline': (text) => text.trimEnd(),
};

const withoutMarked = (text) => text.replace(/«[^»]*»/g, '');
const read = (...path) => readFileSync(join(...path), 'utf8');

function createApp(dev, marked, save = (text) => text) {
  const root = scratchFolder();
  const manifest = JSON.stringify({ scripts: { dev }, devDependencies: { 'margo-dev': '*' } });
  const files = Object.entries({ 'AGENTS.md': '# Ours\n\nRules\n', ...marked }).flatMap(([name, text]) =>
    withoutMarked(text) ? [[name, save(withoutMarked(text))]] : [],
  );
  writeFiles(root, { 'package.json': manifest, ...Object.fromEntries(files) });
  return root;
}

async function run(planner, root) {
  const app = await readApp(root);
  const plan = await planner(app, await findIntegration(app), { isLastApp: true });
  await applyPlan(plan);
  return plan.filter(({ kind }) => kind !== 'keep');
}

describe.each(Object.entries(SHAPES))('%s', (_name, [dev, marked]) => {
  test.each(Object.entries(SAVED_AS))('is wired and restored, with files saved %s', async (way, save) => {
    const root = createApp(dev, marked, save);
    const before = snapshot(root);
    expect((await run(planInit, root)).filter(({ kind }) => kind === 'manual')).toEqual([]);
    for (const [name, text] of Object.entries(marked)) {
      const expected = text.replace(/[«»]/g, '');
      if (way === 'as they are') expect(read(root, name)).toBe(expected);
      else expect(read(root, name).replace(/\s/g, '')).toBe(expected.replace(/\s/g, ''));
    }
    expect(await run(planInit, root)).toEqual([]);
    await run(planUninstall, root);
    expect(snapshot(root)).toEqual(before);
  });

  test('is left with no margo in it when the record is lost', async () => {
    const root = createApp(dev, marked);
    await run(planInit, root);
    writeFiles(root, { '.margo/setup.json': 'broken' });
    expect((await run(planUninstall, root)).filter(({ kind }) => kind === 'manual')).toEqual([]);
    expect(JSON.stringify(snapshot(root, /^package\.json$/))).not.toMatch(/margo/i);
  });
});

test('keeps what was added around and inside the edits', async () => {
  const root = createApp(...SHAPES['Vite, no plugins key']);
  await run(planInit, root);
  writeFiles(root, { 'vite.config.mjs': `// Ours\n${read(root, 'vite.config.mjs')}` });
  for (const name of ['CLAUDE.md', 'AGENTS.md']) appendFileSync(join(root, name), 'More\n');
  await run(planUninstall, root);
  expect(read(root, 'vite.config.mjs')).toBe("// Ours\nexport default {\n  base: '/',\n};\n");
  expect([read(root, 'CLAUDE.md'), read(root, 'AGENTS.md')]).toEqual(['More\n', '# Ours\n\nRules\nMore\n']);

  await run(planInit, root);
  writeFiles(root, { 'vite.config.mjs': read(root, 'vite.config.mjs').replace('margo()', 'margo(), b()') });
  await run(planUninstall, root);
  expect(read(root, 'vite.config.mjs')).toBe(
    "// Ours\nexport default {\n  base: '/',\n  plugins: [b()],\n};\n",
  );
});

test("keeps Angular's proxy once the team has rules of its own in it", async () => {
  const root = createApp(...SHAPES['Angular, no proxy']);
  await run(planInit, root);
  writeFiles(root, {
    'proxy.conf.json': read(root, 'proxy.conf.json').replace(' }\n', ' },\n  "/api": {}\n'),
  });
  await run(planUninstall, root);
  expect(read(root, 'proxy.conf.json')).toBe('{\n  "/api": {}\n}\n');
  expect(read(root, 'angular.json')).toContain('"proxyConfig": "proxy.conf.json"');
});

test('leaves to the user a plugin that is called in a way of their own', async () => {
  const config = `${VITE};\nconst plugins = [];\nplugins.push(margo());\nexport default { plugins };\n`;
  const root = createApp('vite', { 'vite.config.js': config });
  expect(await run(planUninstall, root)).toMatchObject([{ kind: 'manual' }]);
  expect(read(root, 'vite.config.js')).toBe(config);
});

test('touches no file of an Angular app whose angular.json is broken', async () => {
  const root = createApp('ng serve', angular('{ "a" }', {}));
  const steps = (await run(planInit, root)).filter(({ path }) => !/\.margo|\.md$/.test(path));
  expect(steps).toMatchObject([{ kind: 'manual', message: expect.stringContaining('line 5') }]);
});

test('restores a guide whose lines end in CR alone', async () => {
  const root = createApp('vite', { 'CLAUDE.md': '# Ours\r\rRules\r' });
  await run(planInit, root);
  await run(planUninstall, root);
  expect(read(root, 'CLAUDE.md')).toBe('# Ours\r\rRules\r');
});
