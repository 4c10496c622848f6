import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { planFile } from '../planFile.ts';
import { DEV_SCRIPTS, dependsOn, type Manifest } from '../readManifest.ts';
import type { SetupStep } from '../SetupPlan.ts';
import { importLine } from '../source/addImport.ts';
import { VITE_PLUGIN } from '../source/Export.ts';
import { addPlugin } from './addPlugin.ts';

/** In the order in which Vite looks for them. */
const CONFIG_NAMES = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `vite.config.${extension}`);

const FRESH_CONFIG = `${importLine({ commonJs: false, quote: "'", semicolon: ';' }, VITE_PLUGIN)}

export default {
  plugins: [margo()],
};
`;

function linesToAdd(path: string): string[] {
  return [
    importLine({ commonJs: path.endsWith('.cjs'), quote: "'", semicolon: ';' }, VITE_PLUGIN),
    '',
    'plugins: [/* your other plugins, */ margo()],',
  ];
}

/** What follows `vite` in the script that starts the dev server. */
function devArguments({ scripts }: Manifest): string | undefined {
  for (const name of DEV_SCRIPTS) {
    const match = /(?:^|\s)vite(?:\s+(?:dev|serve))?(?=\s|$)(?!\s+(?:build|preview))([^&|;]*)/.exec(
      String(scripts[name]),
    );
    if (match) return match[1]?.trim();
  }
  return undefined;
}

/** The config that the dev server reads, or the place for a new one; null when neither can be told. */
function locateConfig(appRoot: string, manifest: Manifest): string | null {
  const devArgs = devArguments(manifest);
  const named = /(?:^|\s)(?:--config|-c)[\s=]+(?:(["'])(.+?)\1|(\S+))/.exec(devArgs ?? '');
  if (named) {
    const path = resolve(appRoot, named[2] ?? named[3] ?? '');
    return existsSync(path) ? path : null;
  }
  // `vite web` looks for its config in web/.
  const root = resolve(appRoot, /^[^-\s]\S*/.exec(devArgs ?? '')?.[0] ?? '.');
  const existing = CONFIG_NAMES.map((name) => join(root, name)).find((path) => existsSync(path));
  if (existing) return existing;
  // A dependency alone proves little: other frameworks have Vite for their tests.
  const isViteApp = existsSync(join(root, 'index.html'))
    ? devArgs !== undefined || dependsOn(manifest, 'vite')
    : devArgs !== undefined && root === appRoot;
  return isViteApp ? join(root, manifest.type === 'module' ? 'vite.config.js' : 'vite.config.mjs') : null;
}

export async function planViteConfig(appRoot: string, manifest: Manifest): Promise<SetupStep> {
  const path = locateConfig(appRoot, manifest);
  if (!path) {
    return {
      kind: 'manual',
      path: join(appRoot, 'vite.config.js'),
      message:
        'Found no Vite or Next app here, so the overlay will not load yet. Run `margo serve --target <your app>`, or add this to a Vite config:',
      lines: linesToAdd(''),
    };
  }
  return planFile({
    path,
    fresh: FRESH_CONFIG,
    edit: (source: string): string => addPlugin(source, path),
    linesToAdd: linesToAdd(path),
  });
}
