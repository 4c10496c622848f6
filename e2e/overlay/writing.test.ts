import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { violationsIn } from '../support/axe.ts';
import { useOverlayApp } from '../support/overlayApp.ts';
import { git } from '../support/repos.ts';

const openApp = useOverlayApp();

const ROSTER = { roster: [{ email: 'jo_dev@example.test', displayName: 'Sample Développeur', role: 'dev' }] };

/** Pastes or drops a file: seeded noise of the given size, which compresses badly, or else the given text. */
function giveFile(locator, how, file) {
  return locator.evaluate(
    async (element, [how, { width, height, text, type = 'image/png' }]) => {
      let content = text;
      if (width) {
        const pixels = new ImageData(width, height);
        const words = new Uint32Array(pixels.data.buffer);
        for (let index = 0, seed = 1; index < words.length; index++) {
          seed = (seed * 48271) % 2147483647;
          words[index] = seed | 0xff000000;
        }
        const canvas = new OffscreenCanvas(width, height);
        canvas.getContext('2d').putImageData(pixels, 0, 0);
        content = await canvas.convertToBlob({ type });
      }
      const data = new DataTransfer();
      data.items.add(new File([content], 'shot.png', { type }));
      const init = {
        bubbles: true,
        composed: true,
        cancelable: true,
        clipboardData: data,
        dataTransfer: data,
      };
      element.dispatchEvent(how === 'paste' ? new ClipboardEvent(how, init) : new DragEvent(how, init));
    },
    [how, file],
  );
}

/** Lets each write of a comment through, and loses the answer while `isLost()`. */
function loseAnswers(page, isLost) {
  return page.route('**/__margo/comment', async (route) => {
    // A restarted server has forgotten the keys of replies.
    const isReply = route.request().method() === 'PATCH';
    const headers = { ...route.request().headers(), ...(isReply && { 'idempotency-key': '' }) };
    const response = await route.fetch({ headers });
    await (isLost() ? route.abort() : route.fulfill({ response }));
  });
}

test('a leading sign sets the kind, @ completes, and a suggestion needs no words', async () => {
  const { page, overlay, button, field, pick, comment, listComments } = await openApp({
    files: { '.margo/config.json': JSON.stringify(ROSTER) },
  });
  await pick(page.getByTestId('buy'));
  await page.keyboard.type('? Why, @deve');
  await overlay.getByRole('option', { name: 'Sample Développeur' }).waitFor();
  expect(await overlay.getByRole('radio', { name: 'Question' }).isChecked()).toBe(true);
  expect(await violationsIn(page, '.panel')).toEqual([]);
  await page.keyboard.press('Enter');
  await page.keyboard.type('@');
  await overlay.getByRole('listbox').waitFor();
  await page.keyboard.press('Escape');
  await comment('ai');

  await pick(page.getByRole('link'));
  await page.keyboard.type('// Ask @');
  await overlay.getByRole('option', { name: '@ai' }).click();
  await comment('or not');

  await pick(page.getByRole('heading'));
  await button('Suggest an edit').click();
  await field('Text').fill('Prices');
  await page.reload();
  await overlay.getByText('Prices').waitFor();
  await comment('');
  expect((await listComments()).sort((a, b) => a.type.localeCompare(b.type))).toMatchObject([
    { type: 'discussion', body: 'Ask @ai or not' },
    { type: 'question', body: 'Why, @jo_dev @ai' },
    { type: 'task', suggestion: [{ property: 'text', before: 'Plans', after: 'Prices' }] },
  ]);
});

test('drafts survive a reload in mid-sentence, and a retry after one doubles nothing', async () => {
  let isLost = true;
  const { page, overlay, field, pick, pin, send, comment, listComments } = await openApp({
    preparePage: (page) => loseAnswers(page, () => isLost),
  });
  await pick(page.getByTestId('buy'));
  await page.keyboard.type('Make it');
  await page.reload();
  await overlay.locator('.composer.floating textarea:focus').waitFor();
  await send(' green');
  await overlay.getByRole('alert').waitFor();
  await page.reload();
  isLost = false;
  await comment(', please.');
  expect(await listComments()).toMatchObject([
    { body: 'Make it green, please.', target: { text: 'Buy now' } },
  ]);

  isLost = true;
  await pin().click();
  await field('Reply').waitFor();
  await send('Dark green.');
  await overlay.getByRole('alert').waitFor();
  await page.reload();
  expect(await field('Reply').inputValue()).toBe('Dark green.');
  isLost = false;
  await send('');
  await expect.poll(() => field('Reply').inputValue()).toBe('');
  expect((await listComments())[0].replies).toHaveLength(1);
  expect(
    await page.evaluate(() => Object.keys(sessionStorage).filter((key) => /draft|send|unfin/.test(key))),
  ).toEqual([]);
});

test('an image that is added while a name is asked for is sent too', async () => {
  const { page, button, field, pick, send, savedFiles } = await openApp({
    prepareClone: (clone) => git(clone, 'config', '--remove-section', 'user'),
  });
  await pick(page.getByTestId('buy'));
  await send('Like this.');
  await field('Name').fill('Sample Newcomer');
  await field('E-mail').fill('new@example.test');
  await giveFile(field('Comment'), 'drop', { width: 40, height: 40 });
  await button('Remove image 1').waitFor();
  await button('Save and send').click();
  await field('Comment').waitFor({ state: 'detached' });
  expect(savedFiles()).toEqual([expect.stringMatching(/Like this\..*attachments\//s)]);
});

test('images are checked, scaled down, kept over a reload and stored only on sending', async () => {
  const { page, clone, overlay, button, field, pick, pin, comment, send } = await openApp();
  const folder = join(clone, '.margo/attachments');
  const stored = () =>
    existsSync(folder) ? readdirSync(folder).map((name) => readFileSync(join(folder, name))) : [];
  await pick(page.getByTestId('buy'));
  await giveFile(field('Comment'), 'paste', { text: '<svg xmlns="http://www.w3.org/2000/svg"/>' });
  await overlay.getByText('“shot.png” is not a PNG').waitFor();
  await giveFile(field('Comment'), 'paste', { width: 40, height: 40 });
  await giveFile(field('Comment'), 'drop', { width: 2000, height: 1200, type: 'image/jpeg' });
  await button('Remove image 2').waitFor();
  await button('Remove image 1').click();
  await page.reload();
  await button('Remove image 1').waitFor();
  expect(await violationsIn(page, '.panel')).toEqual([]);
  expect(stored()).toEqual([]);
  await comment('Like this.');
  expect(stored().map(({ length }) => length <= 1_000_000)).toEqual([true]);

  await pin().click();
  const shown = overlay.getByRole('img', { name: 'Attached image' });
  await expect.poll(() => shown.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  expect(await shown.evaluate((image) => image.naturalWidth)).toBeLessThan(2000);
  await giveFile(field('Reply'), 'paste', { width: 60, height: 30, type: 'image/webp' });
  await send('');
  await shown.nth(1).waitFor();
  expect(stored()).toHaveLength(2);
});

test('an image that is added while a reply is on its way stays for the next one', async () => {
  const { page, overlay, pin, field, listComments } = await openApp({ comments: { one: {} } });
  const thumbnail = overlay.getByRole('button', { name: /^Remove image/ });
  await pin('one').click();
  await field('Reply').fill('First.');
  await page.route(
    '**/__margo/comment',
    async (route) => {
      await giveFile(field('Reply'), 'paste', { width: 20, height: 20 });
      await thumbnail.waitFor();
      await route.continue();
    },
    { times: 1 },
  );
  await field('Reply').press('Enter');
  await expect.poll(() => field('Reply').inputValue()).toBe('');
  expect(await thumbnail.count()).toBe(1);
  await field('Reply').press('Enter');
  await expect
    .poll(async () => (await listComments())[0].replies.map(({ body }) => body))
    .toEqual(['First.', expect.stringContaining('![image]')]);
});
