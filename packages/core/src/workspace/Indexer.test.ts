import { readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { commitFiles, createTeam, git, scratchFolder, writeFiles } from '../../../../e2e/support/repos.ts';
import {
  cleanUp,
  comment,
  commentPath,
  openWorkspace,
  startWorkspace,
} from '../../../../e2e/support/workspaces.ts';

afterEach(cleanUp);
afterEach(() => vi.unstubAllEnvs());

const file = (id, body = id) => ({ [commentPath(id)]: `---\nstatus: open\n---\n\n${body}\n` });
const files = (count, body) =>
  Object.assign({}, ...Array.from({ length: count }, (_, n) => file(`c${n}`, body)));
const bodiesIn = (workspace) =>
  expect.poll(async () => (await workspace.list()).comments.map(({ body }) => body).sort(), { interval: 10 });

function createApp(content = {}) {
  const app = scratchFolder();
  writeFiles(app, { 'package.json': '{}', ...content });
  return app;
}

function eventsOf(workspace) {
  const events = [];
  workspace.subscribe((event) => events.push(event));
  return events;
}

test.each(['.margo', '.margo/comments'])(
  'watching goes on when %s is created, removed or replaced',
  async (name) => {
    const app = createApp();
    const folder = join(app, name);
    const workspace = await startWorkspace(app);
    const showsLaterEdit = async (id) => {
      await bodiesIn(workspace).toEqual([id]);
      writeFiles(app, file(id, 'edited'));
      await bodiesIn(workspace).toEqual(['edited']);
    };
    writeFiles(app, file('first'));
    await showsLaterEdit('first');

    // At once, so that the new folder may well get the old one's inode.
    rmSync(folder, { recursive: true });
    writeFiles(app, file('second'));
    await showsLaterEdit('second');

    renameSync(folder, join(app, 'away'));
    renameSync(join(createApp(file('third')), name), folder);
    await showsLaterEdit('third');

    rmSync(folder, { recursive: true });
    await bodiesIn(workspace).toEqual([]);
  },
);

test('a checkout that takes the folder away and brings it back is followed', async () => {
  const { founder } = createTeam();
  git(founder, 'switch', '-c', 'feature');
  commitFiles(founder, files(30, 'one'));
  const workspace = await startWorkspace(founder);
  git(founder, 'switch', 'main');
  await bodiesIn(workspace).toEqual([]);
  git(founder, 'switch', 'feature');
  await bodiesIn(workspace).toEqual(Array(30).fill('one'));
  writeFiles(founder, file('c0', 'edited'));
  await bodiesIn(workspace).toContain('edited');
});

test('files are polled where the environment asks for it', async () => {
  vi.stubEnv('CHOKIDAR_USEPOLLING', '1');
  const app = createApp(file('one'));
  const workspace = await startWorkspace(app);
  writeFiles(app, file('one', 'edited'));
  await bodiesIn(workspace).toEqual(['edited']);
});

test('the first index sends no event for what was there before, and a change sends only itself', async () => {
  const app = createApp(files(30));
  for (const path of Object.keys(files(30))) utimesSync(join(app, path), 1, 1);
  const workspace = await openWorkspace(app);
  const events = eventsOf(workspace);
  writeFiles(app, file('early'));
  await workspace.start();
  writeFiles(app, file('c3', 'edited'));
  await bodiesIn(workspace).toContain('edited');
  expect(events.map((event) => event.comment?.body)).toEqual(['early', 'edited']);
});

test('many unreadable files make few events, and the last lists them all', async () => {
  const app = createApp(file('good'));
  const workspace = await startWorkspace(app);
  const events = eventsOf(workspace);
  writeFiles(app, Object.fromEntries(Object.keys(files(200)).map((path) => [path, 'No front matter.'])));
  await expect.poll(() => events.at(-1)?.problems.length).toBe(200);
  expect(events.length).toBeLessThan(20);
});

test('a new comment and closing do not wait for the index, and a list that is cut short is refused', async () => {
  const app = createApp({
    ...files(1500),
    '.margo/local/identity.json': '{"name":"Sample PM","email":"pm@example.test"}',
  });
  const workspace = await openWorkspace(app);
  const settled = Promise.allSettled([workspace.start(), workspace.list()]);
  const id = await comment(workspace, 'Early.');
  await workspace.close();
  expect(readFileSync(join(app, commentPath(id)), 'utf8')).toContain('Early.');
  expect((await settled)[1].reason.message).toContain('shutting down');
});

test('under the policy dedicated, edits and deletions are found after the first round too', async () => {
  const { founder, remote } = createTeam({
    'package.json': '{}',
    '.margo/config.json': '{ "git": { "branchPolicy": "dedicated" } }',
    '.margo/.gitignore': '/comments/\n',
  });
  writeFiles(founder, files(3));
  const workspace = await startWorkspace(founder);
  await workspace.sync();
  writeFiles(founder, file('c1', 'edited'));
  utimesSync(join(founder, commentPath('c1')), 1, 1);
  rmSync(join(founder, commentPath('c2')));
  await expect.poll(() => git(remote, 'show', `margo/comments:${commentPath('c1')}`)).toContain('edited');
  await expect.poll(() => readFileSync(join(founder, commentPath('c2')), 'utf8')).toContain('c2');
  expect((await workspace.list()).comments).toHaveLength(3);
});
