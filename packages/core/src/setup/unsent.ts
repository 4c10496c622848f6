import { readNames } from '../git/objects.ts';
import { holds } from '../store/incoming.ts';
import type { Clone } from '../sync/Clone.ts';
import type { Situation } from '../sync/situation.ts';
import { shortHash } from '../text/hash.ts';

export interface Rescue {
  /** Below the margo folder. */
  name: string;
  content: Buffer;
}

function isHeld(name: string, holder: Buffer | null | undefined, content: Buffer): boolean {
  return holder ? holder.equals(content) || holds(name, holder, content) : false;
}

/** Compares the files as well as the outbox, since a direct edit is in the outbox only after a round. */
export async function findUnsent({ repo, folder, outbox }: Clone, situation: Situation): Promise<string[]> {
  const files = folder.names().flatMap((name): Rescue[] => {
    const content = folder.tryRead(name);
    return content ? [{ name, content }] : [];
  });
  const copies = [...files, ...outbox.all()];
  const names = [...new Set(copies.map(({ name }) => name))];
  const remote = situation.settings.remotes()[0];
  // A branch that is not pushed yet still holds the comments that it began with.
  const tip =
    (situation.dedicated ?? situation.lane)?.upstreamTip ??
    (await repo.run(['rev-list', '-1', `--remotes=${remote}`])).stdout.toString().trim();
  const sent = await readNames(repo, tip || null, names);
  const unsent = copies.filter(({ name, content }) => !isHeld(name, sent.get(name), content));
  return [...new Set(unsent.map(({ name }) => name))];
}

/** A missing file goes back to its place. A rival of the one there, from another branch, goes under `unsent/`. */
export function planRescue({ folder, outbox }: Clone): Rescue[] {
  const rescued = new Map<string, Buffer>();
  for (const { name, content } of outbox.all()) {
    const present = rescued.get(name) ?? folder.tryRead(name);
    if (isHeld(name, present, content)) continue;
    const rival = `unsent/${shortHash(content.toString('base64'))}-${name.replaceAll('/', '-')}`;
    rescued.set(present === null ? name : rival, content);
  }
  return [...rescued].map(([name, content]) => ({ name, content }));
}
