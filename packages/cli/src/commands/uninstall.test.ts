import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Workspace } from '@margo/core';
import { afterAll, expect, test } from 'vitest';
import { createTeam, git, removeScratchFolders, writeFiles } from '../../../../e2e/support/repos.ts';
import { runInProcess, snapshot } from '../../../../e2e/support/setup.ts';

afterAll(removeScratchFolders);

const MANIFEST = '{ "scripts": { "dev": "vite" }, "devDependencies": { "margo-dev": "*" } }\n';
const APP = {
  'package.json': MANIFEST,
  'vite.config.js': 'export default {\n  base: "/"\n}',
  'CLAUDE.md': 'Ours',
};
const GIT_FOLDER = /^\.git(\/|$)/;
const read = (...path) => readFileSync(join(...path), 'utf8');

async function comment(cwd, body) {
  const workspace = await Workspace.open({ cwd });
  const { id } = await workspace.create({ body, target: { url: '/', selector: 'h1' } });
  await workspace.close();
  return `.margo/comments/${id}.md`;
}

function share(clone) {
  git(clone, 'add', '.');
  git(clone, 'commit', '-m', 'Set up margo');
  git(clone, 'push');
}

test.each([[[]], [['--dedicated-branch']]])('undoes init %j byte for byte, in .git too', async (flags) => {
  const { founder } = createTeam(APP);
  writeFiles(founder, { '.git/info/attributes': '*.psd binary' });
  const before = snapshot(founder);
  await runInProcess(founder, 'init', ...flags);
  await runInProcess(founder, 'install-skill');
  const installed = snapshot(founder);
  expect((await runInProcess(founder, 'uninstall', '--dry-run')).stdout).toContain('-  plugins: [margo()]');
  expect(snapshot(founder)).toEqual(installed);
  await runInProcess(founder, 'uninstall');
  expect(snapshot(founder)).toEqual(before);
  expect((await runInProcess(founder, 'uninstall')).stdout).toContain('nothing changed');
  expect(snapshot(founder)).toEqual(before);
});

test("undoes it in a teammate's clone with other line ends, and keeps comments, rules and settings", async () => {
  const team = createTeam(APP);
  const start = git(team.founder, 'rev-parse', 'HEAD');
  await runInProcess(team.founder, 'init');
  writeFiles(team.founder, { '.margo/rules.md': 'Ours\n', '.margo/config.json': '{ "roster": [] }\n' });
  share(team.founder);
  const teammate = team.clone('pm', '-c', 'core.autocrlf=true');
  const file = await comment(teammate, 'Too tight.');
  await runInProcess(teammate, 'sync');
  await runInProcess(teammate, 'uninstall');
  const changed = git(teammate, 'diff', '--name-only', start).split('\n');
  expect(changed).toEqual([file, '.margo/config.json', '.margo/rules.md']);
  expect(git(teammate, 'for-each-ref', 'refs/margo')).toBe('');
  expect(
    Object.keys(snapshot(join(teammate, '.git'))).filter((name) => /margo|attributes/.test(name)),
  ).toEqual([]);
  expect(git(teammate, 'config', '--list')).not.toContain('merge.margo');
});

test.each([[[]], [['--dedicated-branch']]])('never loses an unsent comment, after init %j', async (flags) => {
  const { founder } = createTeam(APP);
  await runInProcess(founder, 'init', ...flags);
  share(founder);
  const file = await comment(founder, 'Only in the outbox.');
  rmSync(join(founder, file));
  const before = snapshot(founder);
  await expect(runInProcess(founder, 'uninstall', '--delete-comments')).rejects.toThrow(
    /does not have.*sync/,
  );
  expect(snapshot(founder)).toEqual(before);
  const { json } = await runInProcess(founder, 'uninstall', '--json');
  expect([json.restored, json.unsent.length]).toEqual([[file], 1]);
  expect(read(founder, file)).toContain('Only in the outbox.');
  expect(existsSync(join(founder, '.margo/.gitignore'))).toBe(flags.length > 0);
});

test('keeps an unsent version beside a file that lacks it', async () => {
  const { founder } = createTeam(APP);
  await runInProcess(founder, 'init');
  writeFiles(founder, { [await comment(founder, 'Saved.')]: '---\n: broken' });
  await runInProcess(founder, 'uninstall');
  const [rescued] = readdirSync(join(founder, '.margo/unsent'));
  expect(read(founder, '.margo/unsent', rescued)).toContain('Saved.');
});

test('deletes comments when told to, once the team has every edit of the mirror', async () => {
  const { founder, remote } = createTeam(APP);
  const before = snapshot(founder, GIT_FOLDER);
  await runInProcess(founder, 'init', '--dedicated-branch');
  const file = await comment(founder, 'Too tight.');
  await runInProcess(founder, 'sync');
  writeFiles(founder, { [file]: read(founder, file).replace('Too tight.', 'Too wide.') });
  await expect(runInProcess(founder, 'uninstall', '--delete-comments')).rejects.toThrow(/does not have/);
  await runInProcess(founder, 'sync');
  await runInProcess(founder, 'uninstall', '--delete-comments');
  expect(snapshot(founder, GIT_FOLDER)).toEqual(before);
  expect(git(remote, 'show', `margo/comments:${file}`)).toContain('Too wide.');
});

test('leaves the driver, the skill and the block to the other app, until that goes too', async () => {
  const { founder } = createTeam({ 'a/package.json': MANIFEST, 'b/package.json': MANIFEST });
  const before = snapshot(founder);
  for (const app of ['a', 'b']) await runInProcess(join(founder, app), 'init');
  await runInProcess(founder, 'install-skill');
  await runInProcess(join(founder, 'a'), 'uninstall');
  expect(git(founder, 'config', 'merge.margo.driver')).toContain('merge-driver');
  expect(read(founder, '.git/info/attributes').match(/^"\/\w/gm)).toEqual(['"/b', '"/b', '"/b']);
  expect(read(founder, 'CLAUDE.md').match(/^- .*/gm)).toEqual(['- @b/.margo/CLAUDE.md']);
  expect(existsSync(join(founder, '.claude/skills/margo/SKILL.md'))).toBe(true);
  await runInProcess(join(founder, 'b'), 'uninstall');
  expect(snapshot(founder)).toEqual(before);
});

test("keeps an agent's worktree, whose work was never committed", async () => {
  const { founder } = createTeam(APP);
  await runInProcess(founder, 'init');
  const place = '.margo/local/worktrees/c-1';
  git(founder, 'worktree', 'add', '-b', 'margo/c-1', place);
  writeFiles(founder, { '.margo/local/.gitignore': '*\n', [`${place}/idea.js`]: 'Half done.' });
  expect((await runInProcess(founder, 'uninstall')).stdout).toContain(`stays in ${place}.`);
  expect([read(founder, place, 'idea.js'), git(founder, 'status', '--short')]).toEqual(['Half done.', '']);
});
