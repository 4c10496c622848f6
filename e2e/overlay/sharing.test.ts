import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useOverlayApp } from '../support/overlayApp.ts';
import { commitFiles, git } from '../support/repos.ts';

const openApp = useOverlayApp();

test('the default branch is shown, and any other comes with a warning', async () => {
  const onMain = await openApp();
  await onMain.button('Version: main').waitFor();

  const { overlay } = await openApp({ prepareClone: (clone) => git(clone, 'switch', '-c', 'redesign') });
  await overlay.getByRole('button', { name: /“redesign”, not the main version/ }).click();
  await overlay.getByText('Your team does not have this version of the app yet').waitFor();
});

test('a comment that cannot be shared says so, until it is', async () => {
  const { page, remote, overlay, button, field, pick, send, pin } = await openApp();
  renameSync(remote, `${remote}.away`);
  await pick(page.getByTestId('buy'));
  await send('Made on a train.');
  await field('Comment').waitFor({ state: 'detached' });
  await pin().click();
  await overlay.getByText('Not shared yet').waitFor();

  await overlay.locator('[data-sync]').click();
  await overlay.getByText('1 change is waiting to be shared.').waitFor();
  renameSync(`${remote}.away`, remote);
  await button('Check now').click();
  await overlay.getByRole('heading', { name: 'Shared with your team' }).waitFor();
  expect(git(remote, 'log', '-1', '--format=%s')).toBe('margo: comment by Sample pm on /');
});

test('a newer version is offered, and fetched on request', async () => {
  const { founder, clone, overlay, button } = await openApp({
    prepareClone: (clone) => {
      commitFiles(clone, { '.margo/config.json': '{ "git": { "pullCode": false } }\n' });
      git(clone, 'push');
    },
  });
  git(founder, 'pull');
  commitFiles(founder, { 'fix.txt': 'fixed\n' });
  git(founder, 'push');
  await overlay.locator('[data-sync]').click();
  await button('Check now').click();
  await button('Get the newer version').click();
  await expect.poll(() => existsSync(join(clone, 'fix.txt'))).toBe(true);
});

test('a lost connection is shown, and mends by itself', async () => {
  const { page, button } = await openApp();
  await page.route('**/__margo/events', (route) => route.abort());
  await page.reload();
  await button('Not connected').waitFor();
  await page.unroute('**/__margo/events');
  await button('Shared').waitFor();
});

test.each([
  ['Keep as shown', 'Make it blue.'],
  ['Use theirs', 'Make it green.'],
])('of two rival edits, "%s" settles on one', async (choice, chosen) => {
  const conflicts = [{ field: 'body', revision: '0-00000000', value: 'Make it green.' }];
  const { overlay, button, pin, savedFiles } = await openApp({
    comments: { 'c-1': { body: 'Make it blue.', conflicts } },
  });
  await overlay.getByText('Needs a choice').first().waitFor();
  await pin('c-1').click();
  await overlay.getByText('Make it green.').waitFor();
  await button(choice).click();
  await overlay.locator('[data-sync=synced]').waitFor();
  expect(savedFiles()[0].match(/Make it \w+\.|conflicts/g)).toEqual([chosen]);
});
