import { test } from 'vitest';
import { MARKUP, trySmallApp, visitTo } from './smallApp.ts';

const serve = (host, port) => ['node_modules/vite/bin/vite.js', '--host', host, '--port', port];

const TWO_PAGES = {
  'vite.config.js': `import react from '@vitejs/plugin-react';
export default {
  base: '/shop/',
  appType: 'mpa',
  plugins: [react()],
  build: { rollupOptions: { input: ['index.html', 'plans/index.html'] } },
};
`,
  'index.html': `<!doctype html>${MARKUP.replace('Buy now', 'See plans')}`,
  'plans/index.html': '<!doctype html><div id="app"></div><script type="module" src="./main.jsx"></script>',
  'plans/main.jsx': `import { createRoot } from 'react-dom/client';
    import { App } from './App';
    createRoot(document.querySelector('#app')).render(<App />);`,
  'plans/App.jsx': `export function App() {\n  return ${MARKUP};\n}\n`,
  'server.js': `import { createServer } from 'node:http';
    import * as vite from 'vite';
    const server = createServer();
    const { middlewares } = await vite.createServer({ server: { middlewareMode: true, hmr: { server } } });
    server.on('request', middlewares).listen(process.argv[3], process.argv[2]);`,
};

const SERVERS = { 'its own server': serve, 'middleware mode': (host, port) => ['server.js', host, port] };
const REACT_PLUGINS = { 6: 4, 7: 5, 8: 6 };

test.for(Object.keys(REACT_PLUGINS).flatMap((vite) => Object.keys(SERVERS).map((mode) => [vite, mode])))(
  'Vite %s, %s: a plain page and a React page under a base',
  ([vite, mode]) =>
    trySmallApp({
      packages: [`vite@${vite}`, `@vitejs/plugin-react@${REACT_PLUGINS[vite]}`, 'react@19', 'react-dom@19'],
      files: TWO_PAGES,
      init: true,
      serve: SERVERS[mode],
      visits: [
        visitTo('/shop/plans/', 'plans/App.jsx'),
        { ...visitTo('/shop/', 'index.html', { reloadsOnEdit: true }), pins: [{ text: 'See plans' }] },
      ],
      build: 'vite build',
      deployed: ['dist'],
    }),
);

test('SvelteKit', () =>
  trySmallApp({
    packages: ['vite@8', '@sveltejs/kit@2', '@sveltejs/vite-plugin-svelte@7', 'svelte@5'],
    files: {
      'vite.config.js':
        "import { sveltekit } from '@sveltejs/kit/vite';\nexport default { plugins: [sveltekit()] };\n",
      'svelte.config.js': 'export default {};\n',
      'src/app.html':
        '<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      // Svelte tells where an element is written only once it has hydrated.
      'src/routes/+page.svelte': `<script>let isHydrated = $state(false); $effect(() => { isHydrated = true; });</script>
        {#if isHydrated}${MARKUP}{/if}`,
    },
    init: true,
    serve,
    visits: [visitTo('/', 'src/routes/+page.svelte')],
    build: 'vite build',
    deployed: ['.svelte-kit/output'],
  }));

test('Astro', () =>
  trySmallApp({
    packages: ['astro@5'],
    files: {
      'astro.config.mjs': 'export default { devToolbar: { enabled: false } };\n',
      'src/pages/index.astro': `<html><head><title>Shop</title></head><body>${MARKUP}</body></html>`,
    },
    init: true,
    serve: (host, port) => ['node_modules/astro/astro.js', 'dev', '--host', host, '--port', port],
    visits: [visitTo('/', 'src/pages/index.astro', { hasSource: false, reloadsOnEdit: true })],
    build: 'astro build',
    deployed: ['dist'],
  }));
