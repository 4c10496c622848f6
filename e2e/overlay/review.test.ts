import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { violationsIn } from '../support/axe.ts';
import { useOverlayApp } from '../support/overlayApp.ts';
import { commitFiles, git } from '../support/repos.ts';

const openApp = useOverlayApp();

const MINE = { author: 'pm@example.test', authorName: 'Sample PM' };
const answered = (answer) => ({
  ...MINE,
  status: 'ready-for-review',
  body: `Use the brand colour.\n\n---\n**ai-reply** — sample-model — 2026-03-02T09:31:00Z\n\n${answer}`,
});

test('markdown is drawn without HTML, scripts, remote images or globals, under Trusted Types', async () => {
  const answer = `**Done**, @pm:\n- see [the docs](https://example.test/docs)\n- [run](javascript:alert(1)) [too](data:text/html,x)

![tracker](https://example.test/t.png) <img src=x> ![image](../attachments/${'a'.repeat(24)}.png)

| a | b |\n|---|---|\n| \`1\` | 2 |\n\n${'> '.repeat(200)}deep`;
  const { page, overlay } = await openApp({
    comments: { one: answered(answer) },
    path: '/#margo=one',
    headers: { 'content-security-policy': "require-trusted-types-for 'script'" },
    preparePage: (page) => page.route('https://example.test/**', (route) => route.abort()),
  });
  await overlay.getByText('This image has not arrived yet').waitFor();
  const text = overlay.locator('.markdown').last();
  expect(await text.locator('a').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    'https://example.test/docs',
    'https://example.test/t.png',
  ]);
  expect(await text.locator('strong, .mention, td code, img').allTextContents()).toEqual([
    'Done',
    '@pm',
    '1',
  ]);
  expect(await text.textContent()).toContain('<img src=x>');
  expect(await page.evaluate(() => Object.keys(window).filter((name) => /perseus/i.test(name)))).toEqual([]);
});

test('a review says when the change is missing; "Not yet" reopens, and resolving records a decision', async () => {
  const app = await openApp({
    comments: { one: answered('Done.'), two: answered('Also done.') },
    files: { '.margo/config.json': '{ "git": { "pullCode": false } }' },
    path: '/#margo=one',
  });
  const { page, origin, overlay, button, field, send, listComments } = app;
  await overlay.getByText('Can’t confirm that the change').waitFor();
  const dev = app.teammate('dev');
  commitFiles(dev, { 'fix.txt': 'fixed\n' }, 'Use the brand colour\n\nMargo-Comment: one');
  git(dev, 'push');
  await fetch(`${origin}/__margo/sync`, { method: 'POST' });
  await overlay.getByText('not in your copy of the app yet').waitFor();
  await page.setViewportSize({ width: 360, height: 640 });
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    expect(await violationsIn(page, '.panel')).toEqual([]);
  }
  await overlay.locator('.fix button').click();
  await overlay.getByText('The change is in your copy').waitFor();

  await button('Not yet').click();
  await overlay.locator('.reopens').waitFor();
  await send('Still too light.');
  await button('Not yet').waitFor({ state: 'detached' });
  await page.goto(`${origin}/#margo=two`);
  // The notice arrives after the thread, and moves the buttons.
  await overlay.getByText('Also done.').first().waitFor();
  await overlay.getByText('Can’t confirm that the change').waitFor();
  await button('Record a decision').click();
  await overlay.locator('.review input:focus').waitFor();
  await send('Buttons use the brand colour.');
  await field('Reply').waitFor({ state: 'detached' });
  expect((await listComments()).sort((a, b) => a.id.localeCompare(b.id))).toMatchObject([
    { status: 'open', replies: [{ ai: true }, { body: 'Still too light.' }] },
    { status: 'resolved' },
  ]);
  expect(readFileSync(join(app.clone, '.margo/decisions.md'), 'utf8')).toContain(
    'Buttons use the brand colour.',
  );
});

test('+1, copying with and without a clipboard, and editing and deleting only one’s own', async () => {
  const { page, origin, overlay, button, field, send, listComments } = await openApp({
    comments: { mine: MINE, theirs: {} },
    path: '/#margo=theirs',
  });
  const choose = async (name) => {
    await button('More').click();
    await button(name).click();
  };
  const pasted = async () => {
    await overlay.getByText('Copied').waitFor();
    await field('Reply').fill('');
    await page.keyboard.press('ControlOrMeta+V');
    return field('Reply').inputValue();
  };
  await button('Agree (+1)').click();
  await button('Agree (+1): Sample pm').click();
  await button('Agree (+1)').waitFor();

  await button('More').press('Enter');
  expect(await overlay.locator('.menu button').allInnerTexts()).toEqual(['Copy link', 'Copy for an agent']);
  expect(await violationsIn(page, '.panel')).toEqual([]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  expect(await pasted()).toContain('Use the brand colour.');
  // As on plain HTTP.
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await choose('Copy link');
  expect(await pasted()).toBe(`${origin}/#margo=theirs`);
  await page.evaluate(() => Object.assign(document, { execCommand: () => false }));
  await choose('Copy link');
  expect(await field(/did not allow copying/).inputValue()).toBe(`${origin}/#margo=theirs`);

  await page.goto(`${origin}/#margo=mine`);
  await choose('Edit');
  expect(await violationsIn(page, '.panel')).toEqual([]);
  await send(' The dark one.');
  await overlay.locator('.markdown').getByText('Use the brand colour. The dark one.').waitFor();
  await choose('Delete');
  expect(await violationsIn(page, '.panel')).toEqual([]);
  await button('Delete').click();
  await expect.poll(listComments).toMatchObject([{ id: 'theirs' }]);
});
