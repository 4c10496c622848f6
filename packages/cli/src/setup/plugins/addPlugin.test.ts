import { describe, expect, test } from 'vitest';
import { Unsure } from '../Unsure.ts';
import { addPlugin } from './addPlugin.ts';

const IMPORT = "import { margo } from 'margo-dev/vite'";

// «…» marks what the edit inserts.
const EDITS = {
  'an inline list': `import react from 'react-plugin'«\n${IMPORT}»\n\nexport default defineConfig({\n  plugins: [react()«, margo()»],\n})\n`,
  'double quotes and semicolons': `import a from "a"; // why«\nimport { margo } from "margo-dev/vite";»\nexport default { "plugins": [a«, margo()»] };`,
  'one plugin a line, with tabs': `import a from 'a'«\n${IMPORT}»\nexport default {\n\tplugins: [\n\t\ta(),«\n\t\tmargo(),»\n\t],\n}`,
  'a comment and no trailing comma': `import a from 'a'«\n${IMPORT}»\nexport default {\n  plugins: [\n    (a())«,» // first«\n    margo()»\n  ]\n}`,
  'a last plugin with options': `import a from 'a'«\n${IMPORT}»\nexport default { plugins: [a({\n  b: 1\n})«, margo()»] }`,
  'an empty list': `«${IMPORT}\n\n»export default { plugins: [«margo()»] }`,
  'a list that holds only a comment': `«${IMPORT}\n\n»export default {\n    plugins: [\n        // none«\n        margo(),»\n    ],\n}`,
  'no plugins key': `«${IMPORT};\n\n»export default {\n  base: '/a/',«\n  plugins: [margo()],»\n};`,
  'a plugins key only further down': `«${IMPORT}\n\n»export default { css: { postcss: { plugins: [] } }«, plugins: [margo()]» }`,
  'an empty config': `«${IMPORT}\n\n»export default defineConfig({« plugins: [margo()] »})`,
  'an arrow function': `«${IMPORT}\n\n»export default defineConfig(async ({ mode }) => ({ plugins: [a«, margo()»] }))`,
  'each return, but not an inner one': `«${IMPORT}\n\n»export default function (env) {\n  const f = () => { return {} }\n  if (env.a) return { plugins: [«margo()»] }\n  return { base: f()«, plugins: [margo()]» }\n}`,
  'a typed variable': `import type { C } from 'vite';«\n${IMPORT};»\nconst config: C = { plugins: [«margo()»] } satisfies C;\nexport default config;`,
  'a filtered list': `«${IMPORT}\n\n»export default { plugins: [a && b()«, margo()»].filter(Boolean) }`,
  'a shorthand key': `«${IMPORT}\n\n»const plugins = []\nexport default { «plugins: [»plugins«, margo()]» }`,
  'plugins from a call': `«${IMPORT}\n\n»export default { plugins: «[»load()«, margo()]» }`,
  'a spread before the plugins': `«${IMPORT}\n\n»export default { ...base, plugins: [«margo()»], ...(ci && { base: '/' }) }`,
  CommonJS: `'use strict';\nconst a = require('a');«\nconst { margo } = require('margo-dev/vite');»\nmodule.exports = { plugins: [a()«, margo()»] };`,
  'a pragma and a type comment': `// @ts-check\n«${IMPORT}\n\n»/** @type {import('vite').UserConfig} */\nexport default { plugins: [«margo()»] }`,
  'code on the line of the import': `import a from 'a';«\n${IMPORT};» export default { plugins: [«margo()»] }`,
  'an import that is not used yet': `import pins from 'margo-dev'\nexport default { plugins: [a«, pins()»] }`,
  'margo only in a comment': `«${IMPORT}\n\n»// import margo from 'margo-dev'\nexport default { plugins: [«margo()»] }`,
};

describe.each(['\n', '\r\n'])('with line end %j', (lineEnd) => {
  test.each(Object.entries(EDITS))('edits %s, once', (_name, marked) => {
    const text = marked.replaceAll('\n', lineEnd);
    const before = text.replace(/«[^»]*»/g, '');
    const expected = (before.includes('\n') ? text : marked).replace(/[«»]/g, '');
    expect(addPlugin(before, 'vite.config.ts')).toBe(expected);
    expect(addPlugin(expected, 'vite.config.ts')).toBe(expected);
  });
});

test.each([
  "import margo from 'margo-dev';\nexport default wrap({ plugins: [margo({ disabled: false })] });",
  "import { margo as pins } from 'margo-dev/vite';\nexport default { plugins: [dev && pins()] };",
  "module.exports = { plugins: [require('margo-dev').default()] };",
  "export default async () => ({ plugins: [(await import('margo-dev')).margo()] });",
])('leaves a wired config alone: %s', (source) => {
  expect(addPlugin(source, 'vite.config.js')).toBe(source);
});

test.each([
  ['export default { plugins: [', /could not be parsed/],
  ['const a = 1;', /exports no config/],
  ['export default wrap({ base: 1 });', /cannot follow/],
  ['export default Object.assign({ plugins: [] }, base);', /cannot follow/],
  ["import base from './base.js';\nexport default base;", /cannot follow/],
  ['const config = {};\nconfig.plugins = [];\nexport default config;', /cannot follow/],
  ['export default { plugins: [], ...base };', /another object/],
  ['export default { ...base };', /another object/],
  ["import margo from './mine.js';\nexport default { plugins: [margo()] };", /uses the name/],
])('is unsure of %s', (source, reason) => {
  expect(() => addPlugin(source, 'vite.config.js')).toThrow(Unsure);
  expect(() => addPlugin(source, 'vite.config.js')).toThrow(reason);
});
