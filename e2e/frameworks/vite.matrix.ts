import { test } from 'vitest';
import { runScenario } from './scenario.ts';

const MARKUP = '<h1>Before the edit</h1>\n<button>Buy now</button>\n';
const VITE = 'node_modules/vite/bin/vite.js';
const serve = (host, port) => [VITE, '--host', host, '--port', port];
const build = { args: [VITE, 'build'], folders: ['dist'] };

test.for([
  ['6', '4'],
  ['7', '5'],
])('React on Vite %s, under a base', ([vite, plugin]) =>
  runScenario({
    packages: [`vite@${vite}`, `@vitejs/plugin-react@${plugin}`, 'react@19', 'react-dom@19'],
    files: {
      'vite.config.js':
        "import react from '@vitejs/plugin-react';\nexport default { base: '/shop/', plugins: [react()] };\n",
      'index.html': '<!doctype html><div id="app"></div><script type="module" src="/main.jsx"></script>',
      'main.jsx':
        "import { createRoot } from 'react-dom/client';\nimport { App } from './App';\ncreateRoot(document.querySelector('#app')).render(<App />);\n",
      'App.jsx': `export function App() {\n  return <main>${MARKUP}</main>;\n}\n`,
    },
    ...{ init: true, path: '/shop/', page: 'App.jsx', source: 'App.jsx', isHot: true, serve, build },
  }),
);

test('a second page of an app on Vite in middleware mode', () =>
  runScenario({
    packages: ['vite@8'],
    files: {
      'vite.config.js': 'export default {};\n',
      'index.html': '<!doctype html><a href="/plans/">Plans</a>',
      'plans/index.html': `<!doctype html>${MARKUP}`,
      'server.js': `import { createServer } from 'node:http';
        import * as vite from 'vite';
        const server = createServer();
        const options = { appType: 'mpa', server: { middlewareMode: true, hmr: { server } } };
        server.on('request', (await vite.createServer(options)).middlewares).listen(process.argv[3], process.argv[2]);`,
    },
    ...{ init: true, path: '/plans/', page: 'plans/index.html', build },
    serve: (host, port) => ['server.js', host, port],
  }));

test('SvelteKit', () =>
  runScenario({
    packages: ['vite@8', '@sveltejs/kit@2', '@sveltejs/vite-plugin-svelte@7', 'svelte@5'],
    files: {
      'vite.config.js':
        "import { sveltekit } from '@sveltejs/kit/vite';\nexport default { plugins: [sveltekit()] };\n",
      'svelte.config.js': 'export default {};\n',
      'src/app.html':
        '<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/+page.svelte': MARKUP,
    },
    ...{ init: true, page: 'src/routes/+page.svelte', source: 'src/routes/+page.svelte', isHot: true, serve },
    build: { ...build, folders: ['.svelte-kit/output'] },
  }));

test('Astro', () =>
  runScenario({
    packages: ['astro@5'],
    files: {
      'astro.config.mjs':
        "import margo from 'margo-dev/vite';\nexport default { devToolbar: { enabled: false }, vite: { plugins: [margo()] } };\n",
      'src/pages/index.astro': `<html><head><title>Shop</title></head><body>${MARKUP}</body></html>`,
    },
    page: 'src/pages/index.astro',
    serve: (host, port) => ['node_modules/astro/astro.js', 'dev', '--host', host, '--port', port],
    build: { args: ['node_modules/astro/astro.js', 'build'], folders: ['dist'] },
  }));
