import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { MargoError, messageOf, Repository, WORKTREES_FOLDER, type Workspace } from '@margo/core';

/** Where an agent works. */
export interface Workplace {
  repo: Repository;
  appRoot: string;
  /** Only in a worktree. */
  branch?: string;
  /** Puts the work away. Gives what the thread should know if that went wrong. */
  leave(): Promise<string | undefined>;
}

export function inPlace({ appRoot }: Workspace, repo: Repository): Workplace {
  return { repo, appRoot, leave: async () => undefined };
}

async function commitAll(repo: Repository, id: string): Promise<void> {
  await repo.text(['add', '--all']);
  // Comments travel by themselves.
  await repo.text(['reset', '-q', '--', repo.prefix]);
  if ((await repo.run(['diff', '--cached', '--quiet'])).code === 0) return;
  await repo.text(['commit', '-q', '-m', `Work on comment ${id}\n\nMargo-Comment: ${id}`]);
}

/**
 * A checkout of the branch `margo/<id>`, which starts at HEAD and has no upstream to be pushed to. It lies inside the
 * app's folder, where Node finds the app's `node_modules`, and git ignores it.
 */
export async function inWorktree(workspace: Workspace, main: Repository, id: string): Promise<Workplace> {
  const branch = `margo/${id}`;
  const root = workspace.localFolder(`${WORKTREES_FOLDER}/${id}`);
  const start = await main.text(['rev-parse', 'HEAD']);
  if (!existsSync(join(root, '.git'))) {
    // After `git clean`, git still lists the checkout, and would refuse a new one in its place.
    await main.run(['worktree', 'remove', root]);
    const isNew = (await main.run(['rev-parse', '-q', '--verify', `refs/heads/${branch}`])).code !== 0;
    await main.text([
      'worktree',
      'add',
      '-q',
      ...(isNew ? ['--no-track', '-b', branch, root, start] : [root, branch]),
    ]);
  }
  const appRoot = join(root, relative(main.root, workspace.appRoot));
  const repo = await Repository.discover(appRoot, join(root, main.prefix));
  if (!repo || repo.gitDir === main.gitDir)
    throw new MargoError('conflict', `The branch ${branch} does not have the app. Commit the app first.`);

  async function leave(own: Repository): Promise<string | undefined> {
    try {
      await commitAll(own, id);
    } catch (error) {
      return `The work could not be committed (${messageOf(error)}). It is kept in ${relative(main.root, root)}.`;
    }
    await main.run(['worktree', 'remove', '--force', root]);
    // Deleted only if it still is where it started.
    if (!existsSync(root)) await main.run(['update-ref', '-d', `refs/heads/${branch}`, start]);
    return undefined;
  }

  return { repo, appRoot, branch, leave: () => leave(repo) };
}
