import type { GitState, Target } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { request } from './request.ts';

/** As long as the server makes it when a target has none. */
const COMMIT_LENGTH = 12;

let fresh: GitState | undefined;

/** Nothing reports an edit of the app's files, so a pick asks, and sending need not wait for the answer. */
export const checkCodeState: () => void = guarded(async () => {
  fresh = undefined;
  fresh = await request<GitState>('GET', 'git-state');
});

/** The code that the person is looking at. The server fills it in if the answer is still out. */
export function codeState(): Pick<Target, 'commit' | 'dirty'> {
  return fresh?.commit ? { commit: fresh.commit.slice(0, COMMIT_LENGTH), dirty: fresh.dirty } : {};
}
