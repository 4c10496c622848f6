import { editGitConfig } from '../config/editConfig.ts';
import { CONFIG_FILE } from '../config/loadConfig.ts';
import { readNames, trackedNames } from '../git/objects.ts';
import { MargoError } from '../MargoError.ts';
import { DATA_ROOTS, kindOf } from '../store/dataPaths.ts';
import { combine } from '../store/incoming.ts';
import { isReadable } from '../store/mergeData.ts';
import { decodeText } from '../text/encoding.ts';
import { lineEndOf, splitLines } from '../text/lines.ts';
import { addToOutbox } from './adopt.ts';
import type { Clone } from './Clone.ts';
import { followUpstream } from './follow.ts';
import { receive } from './receive.ts';
import type { Sync } from './Sync.ts';
import type { Situation } from './situation.ts';

export type PolicyName = 'current' | 'dedicated';

export interface PolicySwitch {
  /** Names in the margo folder that the user must commit and push for the team to switch too. */
  toCommit: string[];
  /** How many comment files were taken out of the index, which belongs in the same commit. */
  untracked: number;
}

const IGNORE_FILE = '.gitignore';
export const IGNORE_RULES = DATA_ROOTS.map((name) => (kindOf(name) ? `/${name}` : `/${name}/`));

async function setIgnored({ folder }: Clone, ignored: boolean): Promise<void> {
  const { text } = decodeText(folder.read(IGNORE_FILE) ?? Buffer.alloc(0));
  const kept = splitLines(text).filter((line) => !IGNORE_RULES.includes(line.trim()));
  const edited = [...(ignored ? IGNORE_RULES.map((rule) => rule + lineEndOf(text)) : []), ...kept].join('');
  await folder.write(IGNORE_FILE, edited === '' ? null : Buffer.from(edited));
}

/** Every branch that this clone knows may have comments that the checked-out one lacks. */
async function carryFromBranches(clone: Clone, { head, policy }: Situation): Promise<void> {
  const { repo, folder } = clone;
  const tips = await repo.text([
    'for-each-ref',
    '--format=%(objectname)',
    'refs/heads',
    'refs/remotes',
    'refs/margo',
  ]);
  const carry = (name: string, content: Buffer): Promise<void> =>
    clone.writeLock.run(() => addToOutbox(clone, policy.branch, name, content));
  for (const tip of new Set(tips.split('\n').filter(Boolean))) {
    const { incoming } = await receive(repo, head, tip);
    const committed = await readNames(repo, head, [...incoming.keys()]);
    for (const [name, change] of incoming) {
      if (!change.theirs || !isReadable(name, change.theirs)) continue;
      const content = combine(name, folder.tryRead(name) ?? committed.get(name) ?? null, change);
      await carry(name, content instanceof Buffer ? content : change.theirs);
    }
  }
}

async function toDedicated(sync: Sync, situation: Situation): Promise<number> {
  const { clone } = sync;
  const { repo } = clone;
  await carryFromBranches(clone, situation);
  await editGitConfig(clone.folder.root, { branchPolicy: 'dedicated', previousPolicy: undefined });
  await setIgnored(clone, true);
  await sync.commit(0, { send: true });
  // Commits that the code branch refused have done their job now.
  const switched = await sync.situation();
  if (switched.dedicated?.tip) await followUpstream(clone, switched, ['comments-only']);

  const names = [...(await trackedNames(repo))].filter(kindOf);
  const input = names.map((name) => `${repo.pathOf(name)}\0`).join('');
  if (names.length > 0) await repo.text(['update-index', '--force-remove', '-z', '--stdin'], { input });
  return names.length;
}

async function toCurrent({ clone }: Sync, { head }: Situation): Promise<number> {
  const { repo, folder } = clone;
  await editGitConfig(folder.root, { branchPolicy: 'current', previousPolicy: 'dedicated' });
  await setIgnored(clone, false);
  // If the switch away was never committed, the removals that it staged must go.
  const roots = DATA_ROOTS.map((name) => repo.pathOf(name));
  if (head) await repo.text(['reset', '--quiet', head, '--', ...roots]);
  return 0;
}

/** Edits the config and carries every comment over. The config is the user's to commit: it is not comment data. */
export async function switchPolicy(sync: Sync, policy: PolicyName): Promise<PolicySwitch> {
  sync.clone.suspects.note('any');
  const situation = await sync.situation();
  const { configProblem, operation, branch, dedicated } = situation;
  if (configProblem)
    throw new MargoError('conflict', `${CONFIG_FILE}: ${configProblem}. Mend that file first.`);
  if (operation) throw new MargoError('conflict', `A ${operation} is in progress. Finish or abort it first.`);
  if (policy === 'current' && !dedicated) return { toCommit: [], untracked: 0 };
  if (branch === null || branch === situation.policy.branch) {
    throw new MargoError('conflict', 'Check out the branch that the team works on first.');
  }
  // Under `dedicated` this takes in direct edits, so that none is mistaken for part of the mirror.
  if (dedicated) await sync.commit(0, { send: true });
  const untracked = await (policy === 'dedicated' ? toDedicated : toCurrent)(sync, situation);
  await sync.commit(0);
  return { toCommit: [CONFIG_FILE, IGNORE_FILE], untracked };
}
