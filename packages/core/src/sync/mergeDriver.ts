import { appendFile, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Repository } from '../git/Repository.ts';
import { type Settings, storeSettings } from '../git/Settings.ts';
import { packageRoot } from '../packageRoot.ts';
import { readFileIfPresent } from '../store/files.ts';

const ATTRIBUTES = [
  ['comments/*.md', 'merge=margo -filter'],
  ['decisions.md', 'merge=margo -filter'],
  ['attachments/*', '-text -filter'],
] as const;

/** The content of `.margo/.gitattributes`. */
export const GITATTRIBUTES = ATTRIBUTES.map((rule) => `${rule.join(' ')}\n`).join('');

function shellQuote(path: string): string {
  // Git expands `%` in a driver's command before the shell sees it.
  const portable = process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
  return `'${portable.replaceAll("'", `'\\''`).replaceAll('%', '%%')}'`;
}

/** It falls back to git's own merge once margo or Node is no longer where it was. */
function driverCommand(): string {
  const script = shellQuote(join(packageRoot(), 'dist', 'merge-driver.js'));
  const node = shellQuote(process.execPath);
  const run = `{ [ -x "$n" ] || n=node; [ -f "$s" ] && "$n" "$s" %O %A %B %P; }`;
  return `n=${node}; s=${script}; ${run} || git merge-file -L ours -L base -L theirs %A %O %B`;
}

/** The clone's own attributes make the driver work before `.gitattributes` is committed, and on older branches. */
async function addOwnAttributes(repo: Repository): Promise<void> {
  const file = join(repo.commonDir, 'info', 'attributes');
  const text = readFileIfPresent(file)?.toString() ?? '';
  const folder = repo.prefix.replace(/[[\]*?\\]/g, '\\$&');
  const missing = ATTRIBUTES.map(
    ([pattern, rule]) => `${JSON.stringify(`/${folder}${pattern}`)} ${rule}\n`,
  ).filter((line) => !text.includes(line));
  if (missing.length === 0) return;
  await mkdir(dirname(file), { recursive: true });
  await appendFile(file, (text === '' || text.endsWith('\n') ? '' : '\n') + missing.join(''));
}

export async function registerMergeDriver(repo: Repository, settings: Settings): Promise<void> {
  const command = driverCommand();
  if (settings.get('merge.margo.driver') !== command) {
    // The command first: git refuses to merge with a driver that has a name and no command.
    await storeSettings(repo.root, { 'merge.margo.driver': command, 'merge.margo.name': 'margo comments' });
  }
  await addOwnAttributes(repo);
}
