import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from './Repository.ts';

const LONGEST_MESSAGE_EDIT_MS = 10 * 60_000;

/**
 * A plain `git commit` holds no lock while its editor is open, and fails if HEAD has moved when it closes.
 * Its template is newer than the last move of HEAD until then.
 */
export function isMessageBeingEdited({ gitDir }: Repository): boolean {
  const changedAt = (file: string): number =>
    statSync(join(gitDir, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const openedAt = changedAt('COMMIT_EDITMSG');
  if (openedAt <= changedAt('logs/HEAD') || Date.now() - openedAt > LONGEST_MESSAGE_EDIT_MS) return false;
  return changedAt('logs/HEAD') > 0 && /^[#;] /m.test(readFileSync(join(gitDir, 'COMMIT_EDITMSG'), 'utf8'));
}
