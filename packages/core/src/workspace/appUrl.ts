import { join } from 'node:path';
import * as v from 'valibot';
import { readRecord, writeRecord } from '../store/records.ts';
import { shortHash } from '../text/hash.ts';
import { isLoopback } from '../text/isLoopback.ts';
import type { Workspace } from './Workspace.ts';

/** Each worktree has a dev server of its own. */
function recordOf({ stateFolder, appRoot }: Workspace): string {
  return join(stateFolder, `app-url-${shortHash(appRoot)}.json`);
}

/** Where the app was last open on this computer, so that `margo check` need not be told. */
export function lastAppUrl(workspace: Workspace): string | undefined {
  return readRecord(recordOf(workspace), v.string());
}

export async function noteAppUrl(workspace: Workspace, page: string | undefined): Promise<void> {
  if (!workspace.repository || !page || !URL.canParse(page)) return;
  const { origin, hostname } = new URL(page);
  if (!isLoopback(hostname) || origin === lastAppUrl(workspace)) return;
  // Only a convenience: a read-only git directory must not disturb the page.
  await writeRecord(recordOf(workspace), origin).catch(() => {});
}
