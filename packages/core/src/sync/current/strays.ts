import { isAncestor } from '../../git/history.ts';
import { readNames, resolveAll } from '../../git/objects.ts';
import { holds } from '../../store/incoming.ts';
import { adopt } from '../adopt.ts';
import type { Clone } from '../Clone.ts';
import type { Entry } from '../Outbox.ts';

/** The entries that have no branch to go to: theirs is gone, or they were saved on a detached HEAD. */
export async function findStranded({ repo, outbox }: Clone, current: string | null): Promise<Entry[]> {
  const others = outbox.all().filter(({ branch }) => branch !== current);
  const branches = [...new Set(others.flatMap(({ branch }) => branch ?? []))];
  const tips =
    branches.length > 0
      ? await resolveAll(
          repo,
          branches.map((branch) => `refs/heads/${branch}`),
        )
      : [];
  return others.filter(({ branch }) => branch === null || !tips[branches.indexOf(branch)]);
}

/**
 * Gives a branch the stranded entries that plainly belong to it: it holds them already (it was renamed,
 * or theirs was merged into it), or it has the commit that they were made on. Returns the others.
 */
export async function adoptWhatBelongs(clone: Clone, branch: string, tip: string): Promise<Entry[]> {
  const stranded = await findStranded(clone, branch);
  const committed = await readNames(
    clone.repo,
    tip,
    stranded.map(({ name }) => name),
  );
  const belonging: Entry[] = [];
  for (const entry of stranded) {
    const content = committed.get(entry.name);
    const isHeld = content && holds(entry.name, content, entry.content);
    if (isHeld || (entry.commit && (await isAncestor(clone.repo, entry.commit, tip)))) belonging.push(entry);
  }
  await adopt(clone, branch, belonging);
  return stranded.filter((entry) => !belonging.includes(entry));
}
