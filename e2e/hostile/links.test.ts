import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { inWorktree } from '../../packages/cli/src/run/Workplace.ts';
import { makePreview } from '../../packages/core/src/preview/makePreview.ts';
import { commentFiles } from '../support/overlayApp.ts';
import { commitFiles, createTeam, git, scratchFolder, writeFiles } from '../support/repos.ts';
import { runInProcess, snapshot } from '../support/setup.ts';
import { cleanUp, comment, commentPath, openWorkspace, serveHandler } from '../support/workspaces.ts';

afterEach(cleanUp);

const IMAGE = `${'a'.repeat(24)}.png`;
const PNG = Buffer.concat([Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), Buffer.from('PRIVATE')]);
const PRIVATE = '---\nstatus: open\n---\n- PRIVATE brand colour\n';
const WITH_IMAGE = commentFiles({ one: { body: `Brand colour ![image](../attachments/${IMAGE})` } });

/** Laid out as a margo folder is, so that a link to any part of it finds something. */
function outsideFolder() {
  const outside = scratchFolder();
  writeFiles(outside, {
    'comments/one.md': PRIVATE,
    'comments/PRIVATE.md': PRIVATE,
    'incoming/comments/one.md': PRIVATE,
    'incoming/.gitignore': '*\n',
    'local/.gitignore': '*\n',
    'local/leases/one.json': '{}',
    [`attachments/${IMAGE}`]: PNG,
    'decisions.md': PRIVATE,
    'rules.md': PRIVATE,
    'CLAUDE.md': PRIVATE,
    'config.json': '{ "roster": [{ "email": "PRIVATE@example.test" }] }',
  });
  return outside;
}

function link(app, name, target) {
  const path = join(app, '.margo', name);
  rmSync(path, { recursive: true, force: true });
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/** Reads and writes in every way, and gives all that came back, errors too. */
async function useEverything(app) {
  const workspace = await openWorkspace(app);
  const told = [];
  for (const step of [
    () => workspace.list(),
    () => workspace.people(),
    () => workspace.decisions(),
    async () => String(await workspace.attachment(IMAGE)),
    async () => (await runInProcess(app, 'show', 'one')).stdout,
    () => runInProcess(app, 'export'),
    async () =>
      [...(await makePreview({ appRoot: app })).files].map(([name, bytes]) =>
        name.endsWith('.js') ? '' : String(bytes),
      ),
    () => workspace.attach(Buffer.concat([PNG, PNG])),
    () => comment(workspace),
    () => workspace.update('one', { status: 'resolved', decisionSummary: 'Green.' }),
    () => workspace.remove('one'),
    () => workspace.sync(),
    () => runInProcess(app, 'update'),
    () => runInProcess(app, 'uninstall', '--delete-comments'),
  ]) {
    told.push(await step().catch((error) => error.message));
  }
  return JSON.stringify(told);
}

test.each([
  [['.']],
  [['comments']],
  [['attachments', 'incoming']],
  [['local']],
  [['local/leases']],
  [['comments/one.md', 'config.json', 'decisions.md']],
  [[`attachments/${IMAGE}`, 'rules.md', 'CLAUDE.md', 'local/.gitignore']],
])('nothing is read or written through a link at %j', async (names) => {
  const outside = outsideFolder();
  const app = scratchFolder();
  const identity = '{ "name": "Sample PM", "email": "pm@example.test" }';
  writeFiles(app, { 'package.json': '{}', '.margo/local/identity.json': identity, ...WITH_IMAGE });
  // The last one leads to a file that is not there yet.
  for (const name of names) link(app, name, join(outside, name.replace('.gitignore', 'new')));
  const before = snapshot(outside);
  const told = await useEverything(app);
  expect(told).toMatch(/symbolic link|is a link/);
  expect(told).not.toContain('PRIVATE');
  if (names[0].startsWith('attachments')) expect(told).not.toContain(`.margo/attachments/${IMAGE}\\n`);
  expect(snapshot(outside)).toEqual(before);
});

test('nor through links that arrive by git, before and after they are checked out', async () => {
  const outside = outsideFolder();
  const { founder, clone } = createTeam({ 'package.json': '{}', ...WITH_IMAGE });
  const pm = clone('pm');
  const before = snapshot(outside);
  for (const name of [`attachments/${IMAGE}`, 'decisions.md', 'incoming'])
    link(founder, name, join(outside, name));
  link(founder, 'comments/two.md', join(outside, 'comments/one.md'));
  link(founder, 'local/worktrees', outside);
  git(founder, 'add', '--force', '.');
  commitFiles(founder, { 'app.js': '' });
  git(founder, 'push');

  const workspace = await openWorkspace(pm);
  writeFiles(pm, { 'package.json': '{ "name": "edited" }' });
  await workspace.sync();
  expect(await workspace.list()).toMatchObject({ comments: [{ id: 'one' }] });
  expect(await workspace.attachment(IMAGE)).toBeNull();

  git(pm, 'pull');
  await expect(inWorktree(workspace, workspace.repository, 'one')).rejects.toThrow(/symbolic link/);
  expect(await useEverything(pm)).not.toContain('PRIVATE');
  expect(snapshot(outside)).toEqual(before);
});

test("an id or an attachment's name is never a path, and odd ids are only names", async () => {
  const odd = ['__proto__', 'constructor', 'CON', '-rf'];
  const app = scratchFolder();
  writeFiles(app, {
    'package.json': '{}',
    'private.md': PRIVATE,
    [IMAGE]: PNG,
    '.margo/local/identity.json': '{ "name": "Sample PM", "email": "pm@example.test" }',
    ...Object.fromEntries(
      odd.map((id) => [commentPath(id), '---\n__proto__: { status: resolved }\n---\nOdd.\n']),
    ),
  });
  const { call } = await serveHandler(app);
  const patch = { reply: { body: 'Yes.' } };
  for (const id of [
    '../../private',
    '..\\..\\private',
    join(app, 'private'),
    'CON\0',
    'CON\n',
    'a'.repeat(65),
  ]) {
    for (const route of ['GET comment', 'GET brief', 'GET fix', 'DELETE comment'])
      expect((await call(...`${route}?id=${encodeURIComponent(id)}`.split(' '))).status).toBe(400);
    expect((await call('PATCH', 'comment', { id, patch })).status).toBe(400);
  }
  for (const file of [`../../${IMAGE}`, join(app, IMAGE), '../local/identity.json'])
    expect((await call('GET', `attachment?file=${encodeURIComponent(file)}`)).status).toBe(404);
  expect((await call('PATCH', 'comment', { id: 'con', patch })).body.error).toMatch(
    /Letter case counts: use CON/,
  );
  expect((await call('GET', 'comment?id=toString')).status).toBe(404);

  for (const id of odd) await call('PATCH', 'comment', { id, patch });
  const { comments } = (await call('GET', 'list')).body;
  expect(comments.map(({ id, status, replies }) => [id, status, replies.length]).sort()).toEqual(
    odd.map((id) => [id, 'open', 1]).sort(),
  );
});
