import type { Comment, FixState } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { request } from './request.ts';
import { state, update } from './store.ts';

let latest: { id: string; inputs: unknown[]; fix?: FixState | undefined } | undefined;

const load = guarded(async (asked: NonNullable<typeof latest>) => {
  try {
    asked.fix = await request<FixState>('GET', `fix?id=${asked.id}`);
  } catch {
    asked.fix = { place: 'unknown' };
  }
  update();
});

/** Where the change that answers a comment is; undefined until that is known. Asked again when it may differ. */
export function fixOf({ id, replies }: Comment): FixState | undefined {
  const { panel, git } = state;
  const inputs = [panel, replies.length, git?.commit, git?.behind];
  if (latest?.id !== id || latest.inputs.some((input, index) => input !== inputs[index])) {
    latest = { id, inputs, fix: latest?.id === id ? latest.fix : undefined };
    load(latest);
  }
  return latest.fix;
}
