import { expect, test } from 'vitest';
import { BUY, useOverlayApp } from '../support/overlayApp.ts';
import { writeFiles } from '../support/repos.ts';

const openApp = useOverlayApp();

test('reply, resolve, show resolved and reopen', async () => {
  const { overlay, button, field, send, pin, savedFiles } = await openApp({ comments: { one: {} } });
  await pin('one').click();
  await field('Reply').waitFor();
  await send('The darker one.');
  await overlay.getByRole('listitem').filter({ hasText: 'The darker one.' }).waitFor();
  await expect.poll(() => field('Reply').inputValue()).toBe('');

  await button('Resolve').click();
  await pin('one').waitFor({ state: 'detached' });
  expect(savedFiles()[0]).toMatch(/^status: "?resolved"?$/m);

  await button('Inbox').click();
  await overlay.getByText('All caught up').waitFor();
  await overlay.getByRole('checkbox', { name: 'Show resolved' }).check();
  await pin('one').click();
  await button('Reopen').click();
  await button('Resolve').waitFor();
  expect(savedFiles()[0]).toMatch(/^status: "?open"?$/m);
});

test('a link opens the thread, and an answer appears in it as text while a reply is being typed', async () => {
  const { overlay, field, writeComments } = await openApp({ comments: { one: {} }, path: '/#margo=one' });
  await field('Reply').fill('Still typing');
  const answer = 'Now a <img src=x> <b>tag</b>.';
  const body = `Use the brand colour.\n\n---\n**ai-reply** — sample-model — 2026-03-02T09:31:00Z\n\n${answer}`;
  writeComments({ one: { status: 'ready-for-review', body } });

  await overlay.getByText(answer).waitFor();
  await overlay.getByText('Agent', { exact: true }).waitFor();
  await overlay.getByText('Ready for review', { exact: true }).waitFor();
  expect(await overlay.locator('img, b').count()).toBe(0);
  expect(await field('Reply').inputValue()).toBe('Still typing');
});

test('the inbox holds what has no pin: orphans, comments without a target and unreadable files', async () => {
  const { overlay, button, pin } = await openApp({
    comments: {
      gone: { body: 'About the banner.', target: { url: '/', role: 'img', text: 'Banner' } },
    },
    prepareClone: (clone) => {
      writeFiles(clone, {
        '.margo/comments/broken.md': '---\nstatus: [\n---\n',
        '.margo/comments/loose.md': '---\nstatus: open\n---\n\nAbout nothing.\n',
      });
    },
  });
  await button('Inbox').click();
  await overlay.getByText('1 file could not be read').waitFor();
  expect(await overlay.locator('[data-margo-row=gone]').textContent()).toContain('Not found on the page');
  expect(await pin().count()).toBe(0);
  await overlay.getByText('About nothing.').click();
  await button('Resolve').waitFor();
});

test('a row of the inbox leads to its page, but never to another origin', async () => {
  const { page, origin, overlay, button, field, pin } = await openApp({
    comments: {
      plans: { target: { ...BUY, url: '/plans' } },
      foreign: { target: { ...BUY, url: '//elsewhere.example.test/plans' } },
    },
    preparePage: (page) => page.route('**://elsewhere.example.test/**', (route) => route.abort()),
  });
  await button('Inbox').click();
  await overlay.locator('[data-margo-row=foreign]').click();
  await field('Reply').waitFor();
  expect(await button('Go to page').count()).toBe(0);
  await button('Back').click();
  expect(page.url()).toBe(`${origin}/`);

  await overlay.locator('[data-margo-row=plans]').click();
  await page.waitForURL(`${origin}/plans`);
  await expect.poll(() => pin('plans').getAttribute('aria-expanded')).toBe('true');
});
