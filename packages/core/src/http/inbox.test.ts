import { afterEach, expect, test } from 'vitest';
import { commitFiles, git, writeFiles } from '../../../../e2e/support/repos.ts';
import { syncInTurn, twoClones } from '../../../../e2e/support/team.ts';
import { cleanUp, comment, reply, serveHandler, TARGET } from '../../../../e2e/support/workspaces.ts';
import { attachmentMarkdown } from '../shared/attachments.ts';

afterEach(cleanUp);

const PNG = Buffer.concat([
  Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'),
  Buffer.from('\r\n\xff', 'latin1'),
]);

test('an image is checked by content, and reaches a teammate who has not pulled', async () => {
  const { pmClone, devClone, dev } = await twoClones();
  commitFiles(devClone, { 'mine.js': 'mine\n' });
  const pm = await serveHandler(pmClone);
  const upload = (content) =>
    pm.call('POST', 'attachment', { data: Buffer.from(content).toString('base64') });
  expect((await upload('<svg onload="alert(1)"/>')).status).toBe(415);
  expect((await upload(Buffer.concat([PNG, Buffer.alloc(1_000_000)]))).status).toBe(413);
  const { file } = (await upload(PNG)).body;
  const suggestion = [{ property: 'text', before: 'Buy now', after: '0123' }];
  const { id } = (
    await pm.call('POST', 'comment', { body: attachmentMarkdown(file), target: TARGET, suggestion })
  ).body;
  await pm.call('POST', 'sync');
  await dev.sync();

  const { origin, call } = await serveHandler(devClone);
  const response = await fetch(`${origin}/__margo/attachment?file=${file}`);
  expect([response.headers.get('content-type'), Buffer.from(await response.arrayBuffer())]).toEqual([
    'image/png',
    PNG,
  ]);
  const { text } = (await call('GET', `brief?id=${id}`)).body;
  expect(text).toContain(`.margo/incoming/attachments/${file}`);
  expect(text).toContain('> text: "Buy now" -> "0123"');

  writeFiles(devClone, { [`.margo/attachments/${'a'.repeat(24)}.png`]: '<script>' });
  for (const name of [`${'a'.repeat(24)}.png`, '../config.json']) {
    expect((await call('GET', `attachment?file=${name}`)).status).toBe(404);
  }
});

test('+1s from two clones merge, count once each and can be taken back', async () => {
  const { pm, dev } = await twoClones();
  const id = await comment(pm);
  await syncInTurn(pm, dev);
  for (const workspace of [pm, dev, dev]) await workspace.update(id, { plusOne: true });
  await syncInTurn(pm, dev, pm);
  expect(await pm.get(id)).toMatchObject({ plusOnes: ['pm@example.test', 'dev@example.test'], replies: [] });
  expect((await pm.update(id, { plusOne: false })).plusOnes).toEqual(['dev@example.test']);
});

test('the outline counts by page, and a list can be narrowed to what waits for someone', async () => {
  const { pm, dev, pmClone } = await twoClones({
    roster: [{ email: 'design@example.test', displayName: 'Sample Designer' }],
  });
  const [reviewed, asked, told] = [await comment(pm), await comment(pm), await comment(pm)];
  const mentioned = (await dev.create({ body: 'For @PM.', target: { url: '/docs/' } })).id;
  await dev.create({ body: 'Write to help@pm.test?', target: { url: '/docs' } });
  await syncInTurn(pm, dev);
  await dev.update(reviewed, { status: 'ready-for-review' }, { ai: 'model' });
  await dev.update(asked, { reply: { body: 'Which green?' } }, { ai: 'model' });
  await reply(dev, told, 'Noted.');
  await syncInTurn(dev, pm);
  writeFiles(pmClone, { '.margo/comments/loose.md': '---\n---\nSlow.' });

  const { call } = await serveHandler(pmClone);
  const ids = async (query) => (await call('GET', `list?${query}`)).body.comments.map(({ id }) => id);
  expect((await call('GET', 'outline')).body).toEqual({
    total: 6,
    pages: [
      { url: '/docs', count: 2 },
      { url: '/plans', count: 3 },
      { url: null, count: 1 },
    ],
    branches: ['main'],
    problems: [],
  });
  expect(await ids('waitingFor=pm@example.test')).toEqual([mentioned, asked, reviewed]);
  expect(await ids('unplaced=true')).toEqual(['loose']);
  expect(await ids('author=DEV@example.test&branch=main')).toHaveLength(2);
  expect((await call('GET', 'people')).body.people.map(({ name }) => name).sort()).toEqual([
    'Sample Designer',
    'Sample dev',
    'Sample pm',
  ]);
});

test('the commit that answers a comment is unknown, then elsewhere, then here', async () => {
  const { pm, dev, pmClone, devClone } = await twoClones({ git: { pullCode: false } });
  const id = await comment(pm);
  await syncInTurn(pm, dev);
  commitFiles(devClone, { 'other.js': '1\n' }, `Other work\n\nMargo-Comment: ${id}0`);
  expect(await dev.fixOf(id)).toEqual({ place: 'unknown' });
  const commit = commitFiles(
    devClone,
    { 'app.js': 'fixed\n' },
    `Use the brand colour\n\nMargo-Comment: ${id}`,
  );
  git(devClone, 'push');
  await pm.sync();
  expect(await pm.fixOf(id)).toEqual({ place: 'elsewhere', commit });
  git(pmClone, 'pull');
  expect(await pm.fixOf(id)).toEqual({ place: 'here', commit });
});
