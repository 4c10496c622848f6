import { listNames, readBlobs, readNames, trackedNames } from '../../git/objects.ts';
import { dedicatedUpstreamOf } from '../../git/upstream.ts';
import { kindOf } from '../../store/dataPaths.ts';
import { isOversized } from '../../store/dataSize.ts';
import { holds } from '../../store/incoming.ts';
import { addToOutbox, adopt } from '../adopt.ts';
import type { Clone } from '../Clone.ts';
import { readLane, type Situation } from '../situation.ts';
import { MirrorRecord } from './MirrorRecord.ts';

async function carryOver(
  clone: Clone,
  { settings, policy }: Situation,
  branch: string,
  tip: string,
): Promise<void> {
  const { repo, outbox } = clone;
  const dedicated = await readLane(repo, policy.branch, dedicatedUpstreamOf(settings, policy.branch));
  await adopt(clone, branch, outbox.of(policy.branch));
  for (const commit of new Set([dedicated.tip, dedicated.upstreamTip])) {
    const blobs = [...(await listNames(repo, commit))].filter(([name]) => kindOf(name));
    const contents = await readBlobs(
      repo,
      blobs.map(([, blob]) => blob),
    );
    const committed = await readNames(
      repo,
      tip,
      blobs.map(([name]) => name),
    );
    for (const [index, [name]] of blobs.entries()) {
      const [content, here] = [contents[index], committed.get(name)];
      if (!content || isOversized(content) || (here && holds(name, here, content))) continue;
      await clone.writeLock.run(() => addToOutbox(clone, branch, name, content));
    }
  }
}

/**
 * Clears up after the policy `dedicated`. If the team has switched back, its comments come to this branch.
 * If this is only a branch from before the team's switch, they must not, and the mirror is removed.
 */
export async function leaveMirror(
  clone: Clone,
  situation: Situation,
  branch: string,
  tip: string,
): Promise<void> {
  if (!MirrorRecord.exists(clone)) return;
  const record = MirrorRecord.of(clone);
  if (situation.policy.previousPolicy === 'dedicated') await carryOver(clone, situation, branch, tip);
  const tracked = await trackedNames(clone.repo);
  await clone.writeLock.run(async () => {
    for (const name of record.names()) {
      if (!tracked.has(name) && record.isUntouched(name)) await clone.folder.write(name, null);
    }
  });
  await record.discard();
}
