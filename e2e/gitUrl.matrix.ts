import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT } from '../scripts/lib/checkout.mjs';
import { testInstalled } from './support/installed.ts';
import { git, scratchFolder, setIdentity } from './support/repos.ts';

/** A `git+file://` URL of the checkout's files as they are now, without anything built or installed. */
function sourceRepositoryUrl() {
  const copy = scratchFolder();
  const names = git(CHECKOUT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const name of names) {
    if (name && existsSync(join(CHECKOUT, name))) cpSync(join(CHECKOUT, name), join(copy, name));
  }
  git(copy, 'init');
  setIdentity(copy, 'dev');
  git(copy, 'add', '--all');
  git(copy, 'commit', '--quiet', '--message', 'Copy the source');
  return `git+${pathToFileURL(copy)}`;
}

testInstalled(sourceRepositoryUrl);
