import type { Repository } from './Repository.ts';

export interface Change {
  path: string;
  /** Blob ids; null where the file is absent. */
  before: string | null;
  after: string | null;
  /** False for a symbolic link or a submodule. */
  isPlainFile: boolean;
}

const RAW_DIFF = ['diff-tree', '-r', '-z', '--no-renames', '--no-abbrev'];

/** `diff-tree -z` output as changes by commit; those before any commit id are under ''. */
function parseRawDiff(output: string): Map<string, Change[]> {
  const tokens = output.split('\0').values();
  let changes: Change[] = [];
  const byCommit = new Map([['', changes]]);
  const blob = (id = ''): string | null => (/^0*$/.test(id) ? null : id);
  for (const token of tokens) {
    if (token.startsWith(':')) {
      const [, mode = '', before, after] = token.split(' ');
      const path = tokens.next().value ?? '';
      changes.push({ path, before: blob(before), after: blob(after), isPlainFile: /^(100|000)/.test(mode) });
    } else if (token) {
      changes = [];
      byCommit.set(token, changes);
    }
  }
  return byCommit;
}

/** With no `from`, every file of `to` counts as added. */
export async function changesBetween(repo: Repository, from: string | null, to: string): Promise<Change[]> {
  if (from === to) return [];
  const start = from ?? (await repo.text(['hash-object', '-t', 'tree', '--stdin']));
  return parseRawDiff(await repo.text([...RAW_DIFF, start, to])).get('') ?? [];
}

/** The commits that `to` has and `from` lacks, newest first. */
export async function commitsBetween(repo: Repository, from: string | null, to: string): Promise<string[]> {
  if (from === to) return [];
  const output = await repo.text(['rev-list', to, ...(from ? [`^${from}`] : []), '--']);
  return output ? output.split('\n') : [];
}

/** What each commit changed. A merge and an empty commit both give an empty list. */
export async function changesOfEach(repo: Repository, commits: string[]): Promise<Change[][]> {
  if (commits.length === 0) return [];
  const output = await repo.text([...RAW_DIFF, '--root', '--stdin'], { input: `${commits.join('\n')}\n` });
  const byCommit = parseRawDiff(output);
  return commits.map((commit) => byCommit.get(commit) ?? []);
}

/** The last blob of each file of the margo folder that a commit in the range deleted, by name. */
export async function deletionsBetween(
  repo: Repository,
  from: string | null,
  to: string,
): Promise<Map<string, string>> {
  const deletions = new Map<string, string>();
  if (from === to) return deletions;
  const log = ['log', '--raw', '-z', '--no-renames', '--no-abbrev', '--no-show-signature', '--no-color'];
  const filter = ['--format=', '--diff-filter=D', to, ...(from ? [`^${from}`] : []), '--', repo.prefix];
  const output = await repo.text([...log, ...filter], { config: ['log.follow=false'] });
  for (const { path, before } of parseRawDiff(output).get('') ?? []) {
    const name = repo.nameOf(path);
    if (name && before && !deletions.has(name)) deletions.set(name, before);
  }
  return deletions;
}

/** Null for unrelated histories, and where a shallow clone does not reach back far enough. */
export async function mergeBase(repo: Repository, a: string, b: string): Promise<string | null> {
  if (a === b) return a;
  const { code, stdout } = await repo.run(['merge-base', a, b]);
  return code === 0 ? stdout.toString().trim() : null;
}

export async function isAncestor(repo: Repository, ancestor: string, commit: string): Promise<boolean> {
  return (await mergeBase(repo, ancestor, commit)) === ancestor;
}
