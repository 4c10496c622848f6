import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Person } from '../shared/api.ts';
import type { Repository } from './Repository.ts';
import { GitError } from './runGit.ts';

export interface CommitRequest {
  parent: string | null;
  /** By name in the margo folder. */
  files: Map<string, Buffer>;
  message: string;
  author: Person;
  sign: boolean;
}

/** Long enough to type a passphrase into a signing program's window. */
const TIMEOUT_MS = 45_000;

// The files lie in a scratch working tree, so that git converts line ends just as `git add` would.
const SCRIPT = `
  dir=$1 scratch=$2 parent=$3 sign=$4
  export GIT_INDEX_FILE="$scratch/index"
  [ -z "$parent" ] || git read-tree "$parent" || return
  git -C "$scratch/tree" --git-dir="$dir" --work-tree=. update-index --add -z --stdin || return
  tree=$(git write-tree) || return
  git commit-tree $sign \${parent:+-p "$parent"} -F "$scratch/message" "$tree"
`;

const PLAIN_INDEX = [
  'core.splitIndex=false',
  'core.fsmonitor=',
  'core.sparseCheckout=false',
  'core.safecrlf=false',
];

/** A commit that is its parent plus these files. It moves no ref, and never looks at the real index. */
export async function buildCommit(repo: Repository, request: CommitRequest): Promise<string> {
  const { parent, files, message, author, sign } = request;
  const scratch = mkdtempSync(join(tmpdir(), 'margo-'));
  try {
    writeFileSync(join(scratch, 'message'), message);
    for (const [name, content] of files) {
      const path = join(scratch, 'tree', repo.pathOf(name));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    const result = await repo.runScript(SCRIPT, [repo.gitDir, scratch, parent ?? '', sign ? '-S' : ''], {
      input: [...files.keys()].map((name) => `${repo.pathOf(name)}\0`).join(''),
      config: [
        ...PLAIN_INDEX,
        `user.name=${author.name}`,
        `user.email=${author.email}`,
        'i18n.commitEncoding=UTF-8',
      ],
      timeoutMs: TIMEOUT_MS,
    });
    if (result.code !== 0) throw new GitError('commit-tree', result);
    return result.stdout.toString().trim();
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
