import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/repos.ts';
import { centreOf, useHostSite } from './support/hostSite.ts';
import { REACT_APPS } from './support/reactApps.ts';

const LIBRARIES = [
  '@radix-ui/react-dialog',
  '@radix-ui/react-dropdown-menu',
  'react-aria-components',
  'focus-trap',
];

const site = useHostSite({
  packages: ['react', 'react-dom', '@mui/material', ...LIBRARIES],
  files: REACT_APPS,
  plugins: [react()],
  config: {
    optimizeDeps: { noDiscovery: true, include: ['react-dom/client', '@mui/material/Dialog', ...LIBRARIES] },
  },
});

const openApp = (name) => site.open(`<div id="app"></div><script type="module" src="/${name}.jsx"></script>`);

test.each([
  ['Radix Dialog', 'radix'],
  ['MUI Dialog', 'mui'],
  ['React Aria', 'aria'],
  ['focus-trap', 'trap'],
])('%s leaves the comment box alone, and stays open', async (_library, app) => {
  const { page, commentOn, pick, pin, field, overlay } = await openApp(app);
  const save = page.getByText('Save changes');
  await page.getByLabel('Name').click();
  await pick(save);
  await page.keyboard.press('Escape');
  await field('Comment').waitFor({ state: 'detached' });
  const comment = await commentOn(save);
  expect(comment.target.text).toBe('Save changes');

  await pin(comment.id).click();
  await field('Reply').click();
  await page.keyboard.insertText('A long reply.\n'.repeat(60));
  await field('Reply').evaluate((box) => box.scrollTo({ top: 0 }));
  await page.mouse.wheel(0, 200);
  await expect
    .poll(() => field('Reply').evaluate((box) => box.scrollTop), { message: 'scroll lock' })
    .toBeGreaterThan(0);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Escape');
  await overlay.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await page.getByLabel('Name').inputValue()).toBe('');

  await page.getByLabel('Name').click();
  await page.keyboard.press('Escape');
  await save.waitFor({ state: 'detached' });
});

test('a pin on the page does not show through a dialog that lies over it', async () => {
  site.writeComments({
    behind: { target: { url: '/behind.html', selector: 'h1', text: 'Account', role: 'heading' } },
  });
  writeFiles(site.root, {
    'behind.html':
      '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/radix.jsx"></script>',
  });
  const { page, pin, commentOn } = await site.open(null, { path: '/behind.html' });
  await commentOn(page.getByText('Save changes'));
  expect(await pin('behind').isVisible()).toBe(false);
  await page.getByLabel('Name').press('Escape');
  await pin('behind').waitFor();
});

test('a Radix menu stays open, and does not take the focus back when the pointer moves over it', async () => {
  const { page, pick, write, expectPinOn } = await openApp('menu');
  await page.getByText('Actions').click();
  await page.getByText('Rename').waitFor();
  await pick(page.getByText('Rename'));
  await page.mouse.move(...(await centreOf(page.getByText('Move'))), { steps: 3 });
  await expectPinOn(await write(), page.getByText('Rename'));
});

test('a pin stays through re-renders and a hot reload, and a draft through a full one', async () => {
  const { page, button, write, expectPinOn, field } = await openApp('rerender');
  // The button never lasts long enough to be measured from outside.
  const row = page.locator('section p');
  const pickButton = async () => {
    await button('Pin').click();
    const { x, y } = await row.boundingBox();
    await page.mouse.click(x + 60, y + 10);
  };
  await pickButton();
  const comment = await write();
  expect(comment.target.text).toBe('Buy now');
  await expectPinOn(comment, row);

  const file = join(site.root, 'Hot.jsx');
  writeFiles(site.root, {
    'Hot.jsx': readFileSync(file, 'utf8').replace(
      '<h2>First draft',
      '<h2 style={{ height: 150 }}>Second draft',
    ),
  });
  site.server.watcher.emit('change', file);
  await page.getByText('Second draft').waitFor();
  await expectPinOn(comment, row);

  await pickButton();
  await field('Comment').pressSequentially('Half a sen');
  await page.reload();
  await expect.poll(() => field('Comment').inputValue()).toBe('Half a sen');
});

async function openServerPage(name, markupOf = (markup) => markup) {
  const { Document } = await site.server.ssrLoadModule('/Document.jsx');
  const markup = markupOf(renderToString(createElement(Document)));
  const script = '<script type="module" src="/hydrate.jsx"></script>';
  writeFiles(site.root, { [name]: `<!doctype html>${markup.replace('</head>', `${script}</head>`)}` });
  return site.open(null, { path: `/${name}` });
}

test('a whole document hydrates with no warning while margo is in it, and a draft goes on', async () => {
  const { page, commentOn, expectPinOn, pick, field } = await openServerPage('server.html');
  const comment = await commentOn(page.getByText('Buy now'));
  await pick(page.locator('body h1'));
  await page.keyboard.type('Half a ');
  await page.evaluate(() => void hydrate());
  await page.locator('body').getByText('Hydrated').waitFor();
  await page.keyboard.type('sentence');
  expect(await field('Comment').inputValue()).toBe('Half a sentence');
  await expectPinOn(comment, page.getByText('Buy now'));
});

test('the overlay outlives a document that React renders anew after a mismatch of its own', async () => {
  const { page, commentOn, expectPinOn, complaints } = await openServerPage('stale.html', (markup) =>
    markup.replace('From the server', 'Stale'),
  );
  const comment = await commentOn(page.getByText('Buy now'));
  await page.evaluate(() => void hydrate());
  await page.getByText('Hydrated').waitFor();
  await expectPinOn(comment, page.getByText('Buy now'));
  await commentOn(page.getByText('Hydrated'));
  const [mismatch, ...others] = complaints.splice(0);
  expect(mismatch).toContain('Stale');
  expect(mismatch).not.toContain('margo-overlay');
  expect(others).toEqual([]);
});
