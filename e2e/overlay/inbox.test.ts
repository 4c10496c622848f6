import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUY, useOverlayApp } from '../support/overlayApp.ts';
import { panelViolations } from '../support/panelViolations.ts';

const openApp = useOverlayApp();

const ME = { author: 'pm@example.test', authorName: 'Sample PM' };
const on = (url) => ({ target: { ...BUY, url } });
const COMMENTS = {
  here: { branch: 'main' },
  review: { ...ME, ...on('/plans'), status: 'ready-for-review', body: 'Shorten the heading.' },
  mention: { ...on('/plans'), type: 'question', branch: 'redesign', body: '@pm is this **final**?' },
  done: { ...on('/docs'), status: 'resolved', body: 'The café photo is blurred.' },
};

const rowsOf = (overlay) => () =>
  overlay.locator('[data-margo-row]').evaluateAll((rows) => rows.map((row) => row.dataset.margoRow).sort());

test('outline, search, filters, waiting for me and unread marks', async () => {
  const { page, overlay, button, field, writeComments } = await openApp({ comments: COMMENTS });
  const rows = rowsOf(overlay);
  await expect.poll(() => button('Inbox').getAttribute('aria-description')).toMatch(/^3\b/);
  await button('Inbox').click();
  await expect.poll(rows).toEqual(['here', 'mention', 'review']);
  await button('/plans 2').click();
  await expect.poll(rows).toEqual(['here']);

  await overlay.getByRole('searchbox').fill('CAFE blurred');
  await expect.poll(rows).toEqual(['done']);
  await overlay.getByRole('searchbox').fill('nothing & like=this');
  await button('Clear filters').click();
  await button('Filters').click();
  for (const [name, label, expected] of [
    ['Status', 'Resolved', ['done']],
    ['Kind', 'Question', ['mention']],
    ['Author', 'Sample Designer', ['here', 'mention']],
    ['Version', 'redesign', ['mention']],
  ]) {
    await overlay.getByRole('combobox', { name }).selectOption({ label });
    await expect.poll(rows).toEqual(expected);
    await overlay.getByRole('combobox', { name }).selectOption({ label: 'All' });
  }
  await overlay.getByRole('radio', { name: 'Waiting for me 2' }).check();
  await expect.poll(rows).toEqual(['mention', 'review']);
  expect(await panelViolations(page)).toEqual([]);
  await overlay.getByRole('radio', { name: 'All' }).check();

  const here = overlay.locator('[data-margo-row=here]');
  const unread = overlay.getByRole('img', { name: 'Unread' });
  await here.hover();
  await overlay.locator('.outline').waitFor();
  expect(await unread.count()).toBe(2);
  await here.click();
  await field('Reply').waitFor();
  await page.reload();
  await button('Inbox').click();
  await here.waitFor();
  expect(await unread.count()).toBe(1);
  writeComments({
    here: { body: 'Hello.\n\n---\n**reply** — dev@example.test — 2026-03-02T09:31:00Z\n\nHello back.' },
  });
  await expect.poll(() => unread.count()).toBe(2);
  await overlay.getByText(/^New reply from/).waitFor({ state: 'attached' });
});

test('bulk resolve survives a failure halfway, and undo brings each status back', async () => {
  const { page, overlay, button, listComments } = await openApp({ comments: COMMENTS });
  const statuses = async () =>
    Object.fromEntries((await listComments()).map(({ id, status }) => [id, status]));
  const before = await statuses();
  await page.setViewportSize({ width: 360, height: 640 });
  await button('Inbox').click();
  const selectAll = async () => {
    await overlay
      .getByRole('checkbox', { name: /^Select: / })
      .first()
      .check();
    await overlay.getByRole('checkbox', { name: 'Select all shown' }).check();
  };
  await selectAll();
  await button('Resolve').click();
  await overlay.getByText('All caught up').waitFor();
  expect(new Set(Object.values(await statuses()))).toEqual(new Set(['resolved']));
  await button('Undo').click();
  await expect.poll(statuses).toEqual(before);
  await expect.poll(rowsOf(overlay)).toHaveLength(3);

  let writes = 0;
  await page.route('**/__margo/comment', (route) => (writes++ ? route.abort() : route.continue()));
  await selectAll();
  await button('Resolve').click();
  await overlay.getByRole('alert').waitFor();
  await overlay.locator('.bulk').getByText('2 selected').waitFor();
  await overlay.locator('.bulk').getByText('1 comment resolved').waitFor();
  expect(await panelViolations(page)).toEqual([]);
  expect(
    await overlay.locator('.panel.inbox').evaluate((panel) => panel.scrollWidth - panel.clientWidth),
  ).toBe(0);
});

test('only what is shown is fetched, yet a link opens any thread and a re-pinned comment keeps its old pin', async () => {
  const many = Array.from({ length: 70 }, (_, index) => [`far${String(index).padStart(2, '0')}`, on('/far')]);
  const fetched = new Set();
  const { page, overlay, button, field, pin, clone } = await openApp({
    comments: {
      ...Object.fromEntries(many),
      moved: { ...on('/new'), previousTarget: BUY, created: '2026-01-01T00:00:00Z' },
    },
    path: '/#margo=far69',
    preparePage: (page) =>
      page.on('response', async (response) => {
        if (!response.url().includes('/__margo/list')) return;
        for (const { id } of (await response.json().catch(() => ({}))).comments ?? []) fetched.add(id);
      }),
  });
  await field('Reply').waitFor();
  await pin('moved').waitFor();
  expect([...fetched]).toEqual(['moved']);
  await page.evaluate(() => location.assign('#margo=far68'));
  await button('Resolve').waitFor();
  rmSync(join(clone, '.margo/comments/far68.md'));
  await overlay.getByText(/This comment is not here/).waitFor();

  await button('Inbox').click();
  await expect.poll(rowsOf(overlay)).toHaveLength(30);
  await button('Show more').click();
  await expect.poll(rowsOf(overlay)).toHaveLength(60);
  await button('/new 1').click();
  await overlay.locator('[data-margo-row=moved]').waitFor();
});
