import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Person } from '../shared/api.ts';
import type { Repository } from './Repository.ts';

export interface CommitRequest {
  parent: string | null;
  /** By name in the margo folder. */
  files: Map<string, Buffer>;
  message: string;
  author: Person;
  sign: boolean;
}

const SIGNING_TIMEOUT_MS = 30_000;

/** Stores the files as `git add` would, and gives the lines that put them in an index. */
async function storeBlobs(repo: Repository, files: Map<string, Buffer>, scratch: string): Promise<string> {
  const line = (name: string, blob: string | undefined): string => `100644 ${blob}\t${repo.pathOf(name)}\0`;
  const lines: string[] = [];
  const plain: [name: string, copy: string][] = [];
  for (const [name, content] of files) {
    if (content.includes('\r\n')) {
      // Only git knows whether this path's line ends are converted, and it tells for one file a call.
      const args = ['hash-object', '-w', '--stdin', `--path=${repo.pathOf(name)}`];
      lines.push(line(name, await repo.text(args, { input: content, config: ['core.safecrlf=false'] })));
    } else {
      const copy = join(scratch, String(plain.length));
      await writeFile(copy, content);
      plain.push([name, copy]);
    }
  }
  const input = plain.map(([, copy]) => `${copy}\n`).join('');
  const blobs = (await repo.text(['hash-object', '-w', '--no-filters', '--stdin-paths'], { input })).split(
    '\n',
  );
  return [...lines, ...plain.map(([name], index) => line(name, blobs[index]))].join('');
}

/** A commit that is its parent plus these files. It moves no ref, and never looks at the real index. */
export async function buildCommit(repo: Repository, request: CommitRequest): Promise<string> {
  const { parent, files, message, author, sign } = request;
  const scratch = await mkdtemp(join(tmpdir(), 'margo-'));
  try {
    const index = {
      env: { GIT_INDEX_FILE: join(scratch, 'index') },
      config: ['core.splitIndex=false', 'core.fsmonitor=', 'core.sparseCheckout=false'],
    };
    const [entries] = await Promise.all([
      storeBlobs(repo, files, scratch),
      parent && repo.text(['read-tree', parent], index),
    ]);
    await repo.text(['update-index', '-z', '--index-info'], { ...index, input: entries });
    const tree = await repo.text(['write-tree'], index);
    return await repo.text(
      ['commit-tree', ...(sign ? ['-S'] : []), ...(parent ? ['-p', parent] : []), tree],
      {
        input: message,
        config: [`user.name=${author.name}`, `user.email=${author.email}`, 'i18n.commitEncoding=UTF-8'],
        timeoutMs: SIGNING_TIMEOUT_MS,
      },
    );
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
