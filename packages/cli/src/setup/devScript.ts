import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DEV_SCRIPTS, type Manifest } from './readManifest.ts';

/** What follows `command`, a pattern, in the script that starts the dev server; undefined if none runs it. */
export function devArguments({ scripts }: Manifest, command: string): string | undefined {
  const pattern = new RegExp(`(?:^|[\\s"'/])(?:${command})(?=[\\s"']|$)(?!\\s+(?:build|preview))([^&|;]*)`);
  for (const name of DEV_SCRIPTS) {
    const match = pattern.exec(String(scripts[name]));
    if (match) return match[1]?.trim();
  }
  return undefined;
}

/** The file after `--config` or `-c`. */
export function namedConfig(args = ''): string | undefined {
  const match = /(?:^|\s)(?:--config|-c)[\s=]+(?:(["'])(.+?)\1|([^\s"']+))/.exec(args);
  return match?.[2] ?? match?.[3];
}

/** `extensions` are in the order in which the framework tries them. */
export function findConfig(folder: string, stem: string, extensions: string[]): string | undefined {
  return extensions.map((extension) => join(folder, `${stem}.${extension}`)).find((path) => existsSync(path));
}
