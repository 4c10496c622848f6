import { test } from 'vitest';
import { runScenario } from './scenario.ts';

const NEXT = 'node_modules/next/dist/bin/next';
const PAGE =
  'export default function Page() {\n  return <main><h1>Before the edit</h1><button>Buy now</button></main>;\n}\n';
const LAYOUT =
  'export default function Layout({ children }) {\n  return <html lang="en"><body>{children}</body></html>;\n}\n';
const REWRITES = "rewrites: async () => [{ source: '/offer', destination: '/plans' }]";

const ROUTERS = {
  // A server component, behind the app's own rewrite and base path.
  app: {
    files: {
      'next.config.mjs': `export default async () => ({ basePath: '/shop', ${REWRITES} });`,
      'app/layout.jsx': LAYOUT,
      'app/plans/page.jsx': PAGE,
    },
    path: '/shop/offer',
    page: 'app/plans/page.jsx',
  },
  pages: {
    files: {
      'next.config.js': `const { withMargo } = require('margo-dev/next-config');
        module.exports = withMargo({ trailingSlash: true });`,
      'pages/plans.js': PAGE,
    },
    path: '/plans/',
    page: 'pages/plans.js',
  },
};

test.for([
  ['16', 'app', '--turbopack'],
  ['16', 'pages', '--webpack'],
  ['15.5', 'pages', '--turbopack'],
  ['15.5', 'app', 'webpack'],
])('Next %s, %s router, %s', ([version, router, bundler]) => {
  const { files, path, page } = ROUTERS[router];
  const flags = bundler.startsWith('--') ? [bundler] : [];
  return runScenario({
    packages: [`next@${version}`, 'react@19', 'react-dom@19'],
    files: { ...files, 'package.json': '{ "private": true }\n' },
    ...{ path, page, source: page, isHot: true, init: true },
    serve: (host, port) => [NEXT, 'dev', ...flags, '--hostname', host, '--port', port],
    build: { args: [NEXT, 'build', ...flags], folders: ['.next/static', '.next/server'] },
  });
});
