import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown } from 'tsdown';

const PACKAGE_FOLDER = /^(.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))[\\/]/;

function licenceIn(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
  if (!file) throw new Error(`${folder} is bundled, but has no licence file`);
  return readFileSync(join(folder, file), 'utf8').trim();
}

/** The full licence of each package that these modules come from. It ships beside the scripts, which hold no comments. */
function licenceNotices(moduleIds: string[]): string {
  const folders = new Map<string, string>();
  for (const id of moduleIds) {
    const [, folder, name] = PACKAGE_FOLDER.exec(id) ?? [];
    if (folder && name) folders.set(name.replace('\\', '/'), folder);
  }
  const notices = [...folders].map(([name, folder]) => `## ${name}\n\n${licenceIn(folder)}\n`);
  return ['The scripts in this folder include these packages.\n', ...notices.sort()].join('\n');
}

export function licencesPlugin(fileName: string): Rolldown.Plugin {
  return {
    name: 'licence-notices',
    generateBundle(_, bundle) {
      const moduleIds = Object.values(bundle).flatMap((file) => ('moduleIds' in file ? file.moduleIds : []));
      this.emitFile({ type: 'asset', fileName, source: licenceNotices(moduleIds) });
    },
  };
}
