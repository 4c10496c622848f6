import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { createServer } from 'vite';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { margo } from '../../packages/vite-plugin/src/index.ts';
import { removeScratchFolders } from '../support/repos.ts';
import { appFolder } from './support/frameworkApp.ts';

const FAILING = 'export const Broken = () => <p><Card><b>{fail()}</b></Card></p>;';
const root = appFolder(['react', 'vue'], {
  'Card.jsx': 'export const Card = () => <p>Card</p>;',
  'Card.vue': '<template><p>Card</p></template>',
  'Broken.jsx': `import { Card } from './Card.jsx';\nconst fail = () => { throw new Error('Failed'); };\n${FAILING}`,
});
afterAll(removeScratchFolders);

async function serve(plugins, config) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins,
    server: { middlewareMode: true, ws: false, watch: null },
    ...config,
  });
  onTestFinished(() => server.close());
  return server;
}

const codeOf = async (server, url) => (await server.transformRequest(url, { ssr: true })).code;

test('runs before a plugin that is listed first and asks to be first', async () => {
  const shifting = { name: 'shifting', enforce: 'pre', transform: (code) => `\n\n${code}` };
  const server = await serve([shifting, react(), margo()]);
  expect(await codeOf(server, '/Card.jsx')).toContain('"Card.jsx:1:27:Card"');
});

test('an error keeps its line and column', async () => {
  const server = await serve([react(), margo()]);
  const { Broken } = await server.ssrLoadModule('/Broken.jsx');
  const error = await Promise.resolve()
    .then(Broken)
    .catch((thrown) => thrown);
  server.ssrFixStacktrace(error);
  expect(error.stack).toContain(`Broken.jsx:3:${FAILING.indexOf('fail()') + 1}`);
});

test('a file that is imported as text stays as it is written', async () => {
  const server = await serve([vue(), react(), margo()]);
  expect(await codeOf(server, '/Card.vue')).toContain('data-margo-source');
  for (const url of ['/Card.vue?raw', '/Card.jsx?raw'])
    expect(await codeOf(server, url)).toContain('<p>Card</p>');
});

test.each([
  ['with source: false', [margo({ source: false })], {}],
  ['when disabled', [margo({ disabled: true })], {}],
  ['under Vitest', [margo()], { mode: 'test' }],
  ['under Vitest in another mode', [margo(), { name: 'vitest' }], { mode: 'staging' }],
])('stamps nothing %s', async (_, plugins, config) => {
  const server = await serve([react(), ...plugins], config);
  expect(await codeOf(server, '/Card.jsx')).not.toContain('data-margo');
});
