import { expect, test } from 'vitest';
import { useOverlayApp } from '../support/overlayApp.ts';
import { git } from '../support/repos.ts';

const openApp = useOverlayApp();

test('a pick, a kind and Enter make a file and a pin', async () => {
  const { page, overlay, field, pick, send, pin, savedFiles } = await openApp();
  await pick(page.getByTestId('buy'));
  await page.keyboard.type('Why blue?');
  await page.keyboard.press('Shift+Enter');
  await overlay.getByRole('radio', { name: 'Question' }).check();
  await field('Comment').click();
  await send('And so small?');

  await field('Comment').waitFor({ state: 'detached' });
  expect(await pin().getAttribute('data-anchor')).toBe('exact');
  expect(savedFiles()).toEqual([expect.stringContaining('\nWhy blue?\nAnd so small?\n')]);
  expect(savedFiles()[0]).toMatch(/^type: question$/m);
});

test('the outline follows the pointer, and Escape ends picking', async () => {
  const { page, overlay, button } = await openApp();
  const link = page.getByRole('link');
  await button('Pin').click();
  await link.hover();
  await expect
    .poll(async () => (await overlay.locator('.outline').boundingBox())?.x)
    .toBe((await link.boundingBox()).x);
  await page.keyboard.press('Escape');
  await overlay.locator('.outline').waitFor({ state: 'hidden' });
  await link.click();
  await page.waitForURL('**/docs');
});

test('Escape keeps the text, and an empty or unfinished text is not sent', async () => {
  const { page, field, pick, send, savedFiles } = await openApp();
  await pick(page.getByTestId('buy'));
  await send(' ');
  await page.keyboard.type('Half');
  await field('Comment').dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  await page.keyboard.press('Escape');
  await field('Comment').waitFor({ state: 'detached' });

  await pick(page.getByRole('link'));
  await send(' a thought');
  await field('Comment').waitFor({ state: 'detached' });
  expect(savedFiles()).toEqual([expect.stringContaining('\nHalf a thought\n')]);
});

test('a send whose answer is lost keeps the text, and the retry makes no second comment', async () => {
  const { page, overlay, field, button, pick, send, savedFiles } = await openApp();
  const keys = [];
  await page.route('**/__margo/comment', async (route) => {
    keys.push(route.request().headers()['idempotency-key']);
    const response = await route.fetch();
    await (keys.length === 1 ? route.abort() : route.fulfill({ response }));
  });
  await pick(page.getByTestId('buy'));
  await send('Make it green.');
  await overlay.getByRole('alert').waitFor();
  expect(await field('Comment').inputValue()).toBe('Make it green.');

  await button('Try again').click();
  await field('Comment').waitFor({ state: 'detached' });
  expect(keys).toEqual([expect.any(String), keys[0]]);
  expect(savedFiles()).toHaveLength(1);
});

test('the link to a thread is no part of the address of a new comment', async () => {
  const { page, button, pick, comment, listComments } = await openApp({ path: '/#/plans#margo=gone' });
  await button('Close').click();
  await pick(page.getByTestId('buy'));
  await comment('Make it green.');
  expect(await listComments()).toMatchObject([{ target: { url: '/#/plans' } }]);
});

test('without an identity it asks once, and then sends what was typed', async () => {
  const { page, clone, field, pick, send, savedFiles } = await openApp({
    prepareClone: (clone) => git(clone, 'config', '--remove-section', 'user'),
  });
  await pick(page.getByTestId('buy'));
  await send('My first comment.');
  await field('Name').fill('Sample Newcomer');
  await field('E-mail').fill('new@example.test');
  await page.keyboard.press('Enter');
  await field('Comment').waitFor({ state: 'detached' });
  expect(git(clone, 'config', '--local', 'user.email')).toBe('new@example.test');
  expect(savedFiles()).toEqual([expect.stringMatching(/Sample Newcomer.*My first comment\./s)]);

  await pick(page.getByRole('link'));
  await send('My second.');
  await expect.poll(savedFiles).toHaveLength(2);
});
