import { createTeam, git, type Team } from '../../../e2e/support/repos.ts';
import { type Comment, GITATTRIBUTES, type PolicyName, Workspace } from '../../../packages/core/src/index.ts';

const MIRRORED = '/comments/\n/attachments/\n/decisions.md\n';
const COMMENT_DATA = /^\.margo\/(comments\/[^/]+\.md|decisions\.md)$/;

/** A team whose app has margo set up, and these `git` settings in its config. */
export function createMargoTeam(branchPolicy: PolicyName, settings: object = {}): Team {
  return createTeam({
    'package.json': '{}\n',
    'app.js': 'one\n',
    '.margo/config.json': JSON.stringify({ git: { branchPolicy, ...settings } }),
    '.margo/.gitattributes': GITATTRIBUTES,
    ...(branchPolicy === 'dedicated' && { '.margo/.gitignore': MIRRORED }),
  });
}

export function gitLines(cwd: string, ...args: string[]): string[] {
  return git(cwd, ...args)
    .split('\n')
    .filter(Boolean);
}

/** What someone who clones now would see, which is all that has truly reached the remote. */
export async function commentsOfNewcomer(team: Team): Promise<{ folder: string; comments: Comment[] }> {
  const folder = team.clone('newcomer');
  const workspace = await Workspace.open({ cwd: folder });
  try {
    await workspace.sync();
    return { folder, comments: (await workspace.list()).comments };
  } finally {
    await workspace.close();
  }
}

/** The remote must hold every commit that people pushed, and besides them only comment data. */
export function findRemoteFaults(remote: string, pushedByPeople: Set<string>): string[] {
  const commits = git(remote, 'log', '--all', '--name-only', '--format=%x00%H %P')
    .split('\0')
    .slice(1)
    .map((entry) => {
      const [header = '', ...paths] = entry.split('\n').filter(Boolean);
      const [id = '', ...parents] = header.trim().split(' ');
      return { id, parents, paths };
    });
  const published = commits
    .filter(({ id }) => !pushedByPeople.has(id))
    .filter(({ parents, paths }) => parents.length > 1 || !paths.every((path) => COMMENT_DATA.test(path)));
  const dropped = [...pushedByPeople].filter((pushed) => !commits.some(({ id }) => id === pushed));
  return [
    ...published.map(({ id, paths }) => `margo published ${id}: ${paths.join(', ') || 'a merge'}`),
    ...dropped.map((id) => `${id} was pushed by a person, and is gone from the remote`),
  ];
}
