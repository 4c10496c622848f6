import { expect, test } from 'vitest';
import { wrapConfig } from './wrapConfig.ts';

test.each([
  [
    'next.config.ts',
    'import type { NextConfig } from "next";\n\nconst config: NextConfig = {};\n\nexport default config;\n',
    'import type { NextConfig } from "next";\nimport { withMargo } from "margo-dev/next";\n\nconst config: NextConfig = {};\n\nexport default withMargo(config);\n',
  ],
  [
    'next.config.js',
    "const withMdx = require('mdx')\r\nmodule.exports = withMdx({})\r\n",
    "const withMdx = require('mdx')\r\nconst { withMargo } = require('margo-dev/next')\r\nmodule.exports = withMargo(withMdx({}))\r\n",
  ],
  [
    'next.config.mjs',
    'export default async function (phase) {}\n',
    "import { withMargo } from 'margo-dev/next'\n\nexport default withMargo(async function (phase) {});\n",
  ],
])('wraps %s in its own style, once', (name, before, after) => {
  expect(wrapConfig(before, name)).toBe(after);
  expect(wrapConfig(after, name)).toBe(after);
});

test.each([
  'module.exports = {};\nmodule.exports = withSentry(module.exports);\n',
  "export { default } from './base.js';\n",
  'const withMargo = 1;\nexport default {};\n',
])('leaves %j to the user', (source) => {
  expect(() => wrapConfig(source, 'next.config.js')).toThrow(/one place|already uses/);
});
