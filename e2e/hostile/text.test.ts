import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { formatReports } from '../../packages/cli/src/check/formatReports.ts';
import { withoutCredentials } from '../../packages/core/src/git/runGit.ts';
import { createInbox, replyBy, standIn, startMargo } from '../agents/support/inbox.ts';
import { commentFiles } from '../support/overlayApp.ts';
import { createTeam, git, writeFiles } from '../support/repos.ts';
import { runInProcess } from '../support/setup.ts';
import { cleanUp, commentPath, listen, serveHandler, TARGET } from '../support/workspaces.ts';

afterEach(cleanUp);

const LOUD = 'LOUD\u001b[2J\u001b]0;title\u0007\u009b31m\u202e\b\u007f';
const CONTROL = /(?![\t\n]|\r\n)[\p{Cc}\u202e]/u;

test('no command lets a control character through to the terminal', async () => {
  const loud = {
    authorName: LOUD,
    branch: LOUD,
    claimedBy: LOUD,
    body: LOUD + replyBy(LOUD, LOUD) + replyBy('design@example.test', LOUD, '2026-03-02T11:00:00Z'),
    target: { url: `/${LOUD}`, selector: LOUD, text: LOUD, source: { file: LOUD }, styles: { [LOUD]: LOUD } },
    suggestion: [{ property: LOUD, before: LOUD, after: LOUD }],
  };
  const { app } = createInbox(
    { one: loud, claimed: { ...loud, status: 'in-progress', author: LOUD }, broken: { status: LOUD } },
    { workspace: { name: LOUD }, ai: { commands: [standIn('say')] }, git: { commitPrefix: LOUD } },
    {
      '.margo/rules.md': LOUD,
      '.margo/decisions.md': `- **2026-03-02** · \`one\` · ${LOUD} · ${LOUD}\n- ${LOUD}\n`,
    },
  );
  const watch = startMargo(app, 'watch');
  const printed = {
    check: formatReports([{ id: 'one', state: 'moved', url: LOUD, text: LOUD, note: LOUD }]).join('\n'),
  };
  for (const command of [
    'list',
    'list --json',
    'show one',
    'show broken',
    'digest',
    'export',
    'export --format csv',
    'export --format md',
    'doctor',
    'run --yes',
  ]) {
    const { stdout, stderr } = await runInProcess(app, ...command.split(' ')).catch(
      () => startMargo(app, ...command.split(' ')).ended,
    );
    printed[command] = stdout + stderr;
  }
  await watch.says('Watching');
  writeFiles(app, commentFiles({ later: loud }));
  await watch.says('later new task');
  printed.watch = watch.printed.stdout + watch.printed.stderr;
  watch.child.kill();
  await watch.ended;

  expect(printed['run --yes']).toContain('I made it green');
  for (const [command, text] of Object.entries(printed)) {
    if (!command.startsWith('run')) expect(text, command).toContain('LOUD');
    expect(text, command).not.toMatch(CONTROL);
  }
});

test('the author is the git identity, whatever a request or a body says', async () => {
  const { call } = await serveHandler(createTeam().clone('pm'));
  const claims = {
    author: 'boss@example.test',
    authorName: 'Boss',
    role: 'dev',
    ai: true,
    status: 'resolved',
  };
  const body = `---\nauthor: boss@example.test\n---${replyBy('boss@example.test', 'Approved.')}`;
  const { id } = (await call('POST', 'comment', { ...claims, body, target: TARGET })).body;
  await call('PATCH', 'comment', {
    ...claims,
    id,
    patch: { author: claims.author, reply: { ...claims, body } },
  });
  const saved = (await call('GET', `comment?id=${id}`)).body;
  expect(saved).toMatchObject({ author: 'pm@example.test', authorName: 'Sample pm', status: 'open', body });
  expect([saved.ai, saved.role]).toEqual([undefined, undefined]);
  expect(saved.replies).toEqual([
    { author: 'pm@example.test', ai: false, body, created: expect.any(String) },
  ]);
});

test('a name or a URL is only text in a commit message, and never an argument', async () => {
  const { remote, founder } = createTeam();
  const name = '--amend $(touch ran) `touch ran`; %s';
  const target = { url: '/a"; touch ran; "\n\nSigned-off-by: boss\u001b[2J' };
  git(founder, 'config', '--', 'user.name', name);
  writeFiles(
    founder,
    commentFiles({ '--force': { author: 'founder@example.test', authorName: name, target } }),
  );
  await runInProcess(founder, 'sync');
  expect(git(remote, 'log', '-1', '--format=%an%n%B', '--name-only').split(/\n+/)).toEqual([
    name,
    `margo: comment by ${name} on /a"; touch ran; " Signed-off-by: boss [2J`,
    commentPath('--force'),
  ]);
  expect(git(remote, 'rev-list', '--count', 'main')).toBe('2');
  expect(existsSync(join(founder, 'ran'))).toBe(false);
});

test("no credential in a remote's URL reaches the page, a thread or a terminal", async () => {
  const host = (await listen((_request, response) => response.writeHead(500).end())).replace('http://', '');
  const { founder } = createTeam();
  const { call } = await serveHandler(founder);
  const { id } = (await call('POST', 'comment', { body: 'Text.', target: TARGET })).body;
  for (const url of [`http://SECRET@${host}/app.git`, `http://${host}/app.git?private_token=SECRET`]) {
    git(founder, 'remote', 'set-url', 'origin', url);
    const told = [
      await call('POST', 'sync'),
      await call('GET', `brief?id=${id}`),
      await runInProcess(founder, 'sync'),
    ];
    expect(JSON.stringify(told)).toContain(host);
    expect(JSON.stringify(told)).not.toContain('SECRET');
  }
  expect(withoutCredentials("unable to access 'https://dev:SEC/R@ET@example.test/app.git/'")).toBe(
    "unable to access 'https://example.test/app.git/'",
  );
});
