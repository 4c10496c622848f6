import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { margo } from '../../packages/vite-plugin/src/index.ts';
import { launchBrowser } from '../support/browser.ts';
import { removeScratchFolders } from '../support/repos.ts';
import { openApp } from './support/frameworkApp.ts';

// Each app has a counter, a shared button, a library's button, and raw HTML that no template wrote.
const REACT = {
  packages: ['react', 'react-dom'],
  plugin: react,
  extension: 'tsx',
  files: {
    'src/main.js': `import { createElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './App.tsx';
const app = document.getElementById('app');
app.innerHTML = await (await fetch('/rendered')).text();
hydrateRoot(app, createElement(App));`,
    'src/server.js': `import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { App } from './App.tsx';
export const render = () => renderToString(createElement(App));`,
    'src/App.tsx': `import { useEffect, useState } from 'react';
import { KitButton } from 'kit';
import { Button } from './Button.tsx';

export function App() {
  const [count, setCount] = useState<number>(0);
  useEffect(() => { window.isMounted = true; }, []);
  return (
    <main>
      <button id="count" onClick={() => setCount(count + 1)}>Clicks: {count}</button>
      <Button id="first">First</Button>
      <Button id="second"><b id="slotted">Second</b></Button>
      <KitButton id="kit" />
      <p dangerouslySetInnerHTML={{ __html: '<i id="raw">Raw</i>' }} />
    </main>
  );
}`,
    'src/Button.tsx': `import { memo } from 'react';
export const Button = memo((props) => <button {...props} title={Reflect.ownKeys(props).filter((key) => key !== 'children').join()} />);`,
    'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
    'node_modules/kit/index.js': `import { createElement } from 'react';
const Base = (props) => createElement('button', props, 'Kit');
export const KitButton = (props) => createElement(Base, { ...props });`,
  },
};

const VUE = {
  packages: ['vue'],
  plugin: vue,
  extension: 'vue',
  files: {
    'src/main.js': `import { createSSRApp } from 'vue';
import App from './App.vue';
document.getElementById('app').innerHTML = await (await fetch('/rendered')).text();
createSSRApp(App).mount('#app');
window.isMounted = true;`,
    'src/server.js': `import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';
export const render = () => renderToString(createSSRApp(App));`,
    'src/App.vue': `<script setup>
import { ref } from 'vue';
import { KitButton } from 'kit';
import Button from './Button.vue';
const count = ref(0);
const raw = '<i id="raw">Raw</i>';
</script>

<template>
  <main>
    <button id="count" @click="count++">Clicks: {{ count }}</button>
    <Button id="first">First</Button>
    <Button id="second"><b id="slotted">Second</b></Button>
    <KitButton id="kit" />
    <p v-html="raw" />
  </main>
</template>`,
    'src/Button.vue': `<template>\n  <button :title="Object.keys($attrs).join()"><slot /></button>\n</template>`,
    'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
    'node_modules/kit/index.js': `import { h } from 'vue';
const Base = { render: () => h('button', 'Kit') };
export const KitButton = { render: () => h(Base) };`,
  },
};

const SVELTE = {
  packages: ['svelte'],
  plugin: () => svelte({ configFile: false }),
  extension: 'svelte',
  files: {
    'src/main.js': `import { mount } from 'svelte';
import App from './App.svelte';
mount(App, { target: document.getElementById('app') });
window.isMounted = true;`,
    'src/App.svelte': `<script>
import KitButton from '../node_modules/kit/KitButton.svelte';
import Button from './Button.svelte';
let count = $state(0);
</script>

<main>
  <button id="count" onclick={() => count++}>Clicks: {count}</button>
  <Button id="first">First</Button>
  <Button id="second"><b id="slotted">Second</b></Button>
  <KitButton id="kit" />
  <p>{@html '<i id="raw">Raw</i>'}</p>
</main>`,
    'src/Button.svelte': `<script>let { children, ...rest } = $props();</script>
<button {...rest} title={Object.keys(rest).join()}>{@render children()}</button>`,
    'node_modules/kit/KitButton.svelte': '<script>let { id } = $props();</script><button {id}>Kit</button>',
  },
};

const serverRendering = {
  name: 'server-rendering',
  configureServer(server) {
    server.middlewares.use('/rendered', async (_request, response) => {
      response.end(await (await server.ssrLoadModule('/src/server.js')).render());
    });
  },
};

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  removeScratchFolders();
});

// Any warning in the console, such as one about hydration, fails `close`.
describe.each([
  ['React', REACT],
  ['Vue', VUE],
  ['Svelte', SVELTE],
])('%s', (name, { packages, plugin, extension, files }) => {
  const [App, Button] = [`src/App.${extension}`, `src/Button.${extension}`];
  let app: Awaited<ReturnType<typeof openApp>>;
  beforeAll(async () => {
    app = await openApp(browser, { packages, files, plugins: [plugin(), serverRendering, margo()] });
    await app.page.waitForFunction('window.isMounted && window.captureContext');
  });
  afterAll(() => app?.close());

  test('an element names the place where it is written', async () => {
    expect(await app.sourceOf('#count')).toEqual(app.placeOf(App, '<button id="count"', 'App'));
    expect(await app.sourceOf('#slotted')).toEqual(app.placeOf(App, '<b id', 'App'));
  });

  test.each(['first', 'second'])('the %s use of a shared button names its own line too', async (id) => {
    expect(await app.sourceOf(`#${id}`)).toEqual({
      ...app.placeOf(Button, '<button', 'Button'),
      usedAt: [app.placeOf(App, `<Button id="${id}"`, 'App')],
    });
  });

  test("a library's element names the line that uses it", async () => {
    expect(await app.sourceOf('#kit')).toEqual(app.placeOf(App, '<KitButton', 'App'));
  });

  test('raw HTML names the element around it, and says so', async () => {
    const around = { ...app.placeOf(App, '<p', 'App'), ancestor: true };
    // Svelte knows the place of the tag that put it there.
    expect(await app.sourceOf('#raw')).toEqual(
      name === 'Svelte' ? app.placeOf(App, '{@html', 'App') : around,
    );
  });

  test('a component gets only the props that the app gave it', async () => {
    expect(await app.page.locator('#first').getAttribute('title')).toBe('id');
  });

  test('a hot update keeps the page, and the lines follow', async () => {
    await app.page.locator('#count').click();
    await app.page.evaluate('window.wasHere = true');
    app.edit(App, '<main>', '<main>\n<h1>Edited</h1>\n');
    await app.page.getByRole('heading', { name: 'Edited' }).waitFor();
    expect(await app.page.evaluate('window.wasHere')).toBe(true);
    // Svelte starts an updated component afresh, with or without margo.
    if (name !== 'Svelte') expect(await app.page.locator('#count').textContent()).toBe('Clicks: 1');
    expect(await app.sourceOf('#count')).toEqual(app.placeOf(App, '<button id="count"', 'App'));
    expect(await app.sourceOf('#kit')).toEqual(app.placeOf(App, '<KitButton', 'App'));
    expect((await app.sourceOf('#first')).usedAt).toEqual([app.placeOf(App, '<Button id="first"', 'App')]);
  });
});

test('captures the styles that are set, both schemes, and no secret', async () => {
  const markup = `<input value="typed" style="all: unset; color: #123; font: bold 14px/20px 'Sample Sans', serif; padding: 4px 8px; background: url(data:,private)">`;
  const files = { 'src/main.js': `app.innerHTML = ${JSON.stringify(markup)};` };
  const app = await openApp(browser, { files, plugins: [margo()] });
  await app.page.evaluate(`history.replaceState(null, '', '/join?tab=2&token=abc#access_token=def')`);
  expect(await app.contextOf('#app input')).toEqual({
    url: '/join?tab=2',
    colorScheme: 'light',
    styles: { color: 'rgb(17, 34, 51)', font: '700 14px/20px Sample Sans', padding: '4px 8px' },
  });

  await app.page.evaluate(`document.body.style.background = 'oklch(0.2 0.02 260)'`);
  expect(await app.contextOf('#app')).toMatchObject({ colorScheme: 'light', pageScheme: 'dark' });
  await app.page.emulateMedia({ colorScheme: 'dark' });
  const { colorScheme, pageScheme } = await app.contextOf('#app');
  expect([colorScheme, pageScheme]).toEqual(['dark', undefined]);
  await app.close();
});
