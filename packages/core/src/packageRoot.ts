import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ancestorsOf } from './app/findAppRoot.ts';

/** The folder of the `margo-dev` package, whether this code runs from its bundle or from source. */
export function packageRoot(): string {
  const here = dirname(fileURLToPath(import.meta.url));
  return ancestorsOf(here).find((folder) => existsSync(join(folder, 'skills', 'margo'))) ?? dirname(here);
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8')).version;
}
