import { test } from 'vitest';
import { MARKUP, trySmallApp, visitTo } from './smallApp.ts';

// Next lets one app have both routers.
const FILES = {
  'app/layout.jsx':
    'export default function Layout({ children }) {\n  return <html lang="en"><body>{children}</body></html>;\n}\n',
  'app/cart/page.jsx': `import { Pay } from './Pay';
    export default function Cart() {
      return <main>
        <h1>Your cart</h1>
        <p><b>From the server</b></p>
        <Pay />
      </main>;
    }`,
  'app/cart/Pay.jsx': `'use client';
    import { useEffect, useState } from 'react';
    export function Pay() {
      const [isHydrated, setHydrated] = useState(false);
      useEffect(() => setHydrated(true), []);
      return isHydrated && <button>From the client</button>;
    }`,
  'pages/plans.js': `export default function Plans() {\n  return ${MARKUP};\n}\n`,
};

const CART = {
  pins: [
    { text: 'From the server', source: 'app/cart/page.jsx' },
    { text: 'From the client', source: 'app/cart/Pay.jsx' },
  ],
  edit: { file: 'app/cart/page.jsx', heading: 'Your cart' },
};

const TO_CART = "{ source: '/basket', destination: '/cart' }";
const TO_PLANS = "{ source: '/offer', destination: '/plans' }";
const ARRAY = `rewrites: async () => [${TO_CART}, ${TO_PLANS}]`;
const STAGES = `rewrites: async () => ({ beforeFiles: [${TO_CART}], fallback: [${TO_PLANS}] })`;
// For the same files as margo's.
const OWN_RULE =
  "turbopack: { rules: { '*.{tsx,jsx,js}': { condition: { not: 'foreign' }, loaders: ['./translate.cjs'] } } }";

test.for([
  {
    name: '16 on Turbopack: an async config, basePath, an array of rewrites, its own loader',
    flag: '--turbopack',
    config: {
      'next.config.mjs': `export default async () => ({ basePath: '/shop', ${ARRAY}, ${OWN_RULE} });`,
      'app/cart/page.jsx': FILES['app/cart/page.jsx'].replace('From the server', 'UNTRANSLATED'),
      'translate.cjs': "module.exports = (code) => code.replace('UNTRANSLATED', 'From the server');",
    },
    pattern: '/shop/*',
  },
  {
    name: '16 on webpack: an object wrapped by hand, trailingSlash, rewrites in stages',
    flag: '--webpack',
    config: {
      'next.config.js': `const { withMargo } = require('margo-dev/next-config');
        module.exports = withMargo({ trailingSlash: true, ${STAGES} });`,
    },
    pattern: '/*/',
  },
  {
    name: '15.5 on Turbopack: a function, basePath with trailingSlash, rewrites in stages',
    flag: '--turbopack',
    config: {
      'next.config.js': `module.exports = (phase) => ({
        basePath: phase.startsWith('phase-') ? '/shop' : '/no-phase', trailingSlash: true, ${STAGES} });`,
    },
    pattern: '/shop/*/',
  },
  {
    name: '15.5 on webpack: an object, basePath, an array of rewrites',
    config: { 'next.config.mjs': `export default { basePath: '/shop', ${ARRAY} };` },
    pattern: '/shop/*',
  },
])('Next $name', ({ name, flag, config, pattern }) => {
  const flags = flag ? [flag] : [];
  return trySmallApp({
    packages: [`next@${Number.parseFloat(name)}`, 'react@19', 'react-dom@19'],
    files: { ...FILES, ...config },
    type: 'commonjs',
    init: true,
    redirectsRoutes: pattern.endsWith('/'),
    serve: (host, port) => ['node_modules/next/dist/bin/next', 'dev', ...flags, '-H', host, '-p', port],
    // Both pages are reached through the app's own rewrites.
    visits: [
      { ...CART, path: pattern.replace('*', 'basket') },
      visitTo(pattern.replace('*', 'offer'), 'pages/plans.js'),
    ],
    build: ['next', 'build', ...flags].join(' '),
    deployed: ['.next/static', '.next/server'],
  });
});
