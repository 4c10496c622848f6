import { existsSync } from 'node:fs';
import { appendFile, mkdir, rm, writeFile } from 'node:fs/promises';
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

function attributesFile(repo: Repository): string {
  return join(repo.commonDir, 'info', 'attributes');
}

function readAttributes(repo: Repository): string {
  return readFileIfPresent(attributesFile(repo))?.toString() ?? '';
}

function ownAttributes(repo: Repository): string[] {
  const folder = repo.prefix.replace(/[[\]*?\\]/g, '\\$&');
  return ATTRIBUTES.map(([pattern, rule]) => `${JSON.stringify(`/${folder}${pattern}`)} ${rule}`);
}

/** The clone's own attributes make the driver work before `.gitattributes` is committed, and on older branches. */
async function addOwnAttributes(repo: Repository): Promise<void> {
  const text = readAttributes(repo);
  const missing = ownAttributes(repo).filter((line) => !text.includes(line));
  if (missing.length === 0) return;
  await mkdir(dirname(attributesFile(repo)), { recursive: true });
  // The file ends as it did, with a line end or without, so that taking the lines out restores it.
  const lines = missing.join('\n');
  await appendFile(attributesFile(repo), text === '' || text.endsWith('\n') ? `${lines}\n` : `\n${lines}`);
}

/** The margo folders that the clone's attributes name and that are still set up, as git spells them. */
export function attributedFolders(repo: Repository): string[] {
  return [...readAttributes(repo).matchAll(/^"\/(.*)decisions\.md" merge=margo/gm)]
    .map(([, folder = '']) => folder.replace(/\\\\(.)/g, '$1'))
    .filter((folder) => existsSync(join(repo.root, folder, 'CLAUDE.md')));
}

export type DriverState = 'registered' | 'missing' | 'stale';

/** Another copy of margo may have registered it. That is as good, while its script is there. */
export function driverState(settings: Settings): DriverState {
  const command = settings.get('merge.margo.driver');
  if (!command) return 'missing';
  const script = /; s='(.*?)'; /.exec(command)?.[1]?.replaceAll(`'\\''`, "'").replaceAll('%%', '%');
  return script && existsSync(script) ? 'registered' : 'stale';
}

export async function registerMergeDriver(repo: Repository, settings: Settings): Promise<void> {
  const command = driverCommand();
  if (settings.get('merge.margo.driver') !== command) {
    // The command first: git refuses to merge with a driver that has a name and no command.
    await storeSettings(repo.root, { 'merge.margo.driver': command, 'merge.margo.name': 'margo comments' });
  }
  await addOwnAttributes(repo);
}

/** The driver itself serves every app of the repository, so it goes only with the last. */
export async function unregisterMergeDriver(repo: Repository, isLastApp: boolean): Promise<void> {
  const text = readAttributes(repo);
  const own = ownAttributes(repo);
  const rest = text
    .split('\n')
    .filter((line) => !own.includes(line.trim()))
    .join('\n');
  if (rest === '' && text !== '') await rm(attributesFile(repo));
  else if (rest !== text) await writeFile(attributesFile(repo), rest);
  if (!isLastApp) return;
  const isSet = (await repo.run(['config', '--local', '--get-regexp', '^merge\\.margo\\.'])).code === 0;
  if (isSet) await repo.bytes(['config', '--local', '--remove-section', 'merge.margo']);
}
