import { join } from 'node:path';
import type { App } from '../App.ts';
import { findConfig } from '../devScript.ts';
import type { Integration } from '../Integration.ts';
import type { FileRecipe } from '../planFile.ts';
import { dependsOn } from '../readManifest.ts';
import { importLine } from '../source/addImport.ts';
import { NEXT_WRAPPER } from '../source/Export.ts';
import { legacyRecipes } from './legacyFiles.ts';
import { unwrapConfig, wrapConfig } from './wrapConfig.ts';

const IMPORT = importLine({ commonJs: false, quote: "'", semicolon: ';' }, NEXT_WRAPPER);

export function nextIntegration({ root, manifest }: App, args?: string): Integration | null {
  if (args === undefined && !dependsOn(manifest, 'next')) return null;
  const path = findConfig(root, 'next.config', ['js', 'mjs', 'ts', 'mts']) ?? join(root, 'next.config.mjs');
  const config: FileRecipe = {
    path,
    fresh: `${IMPORT}\n\nexport default withMargo({});\n`,
    edit: (source: string): string => wrapConfig(source, path),
    linesToAdd: [IMPORT, '', 'export default withMargo(yourConfig);'],
    undo: (source: string): string => unwrapConfig(source, path),
  };
  return { framework: 'Next.js', recipes: [config], leftovers: legacyRecipes(root) };
}
