import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { planFile } from '../planFile.ts';
import type { SetupStep } from '../SetupPlan.ts';
import { importLine } from '../source/addImport.ts';
import { NEXT_WRAPPER } from '../source/Export.ts';
import { wrapConfig } from './wrapConfig.ts';

/** In the order in which Next looks for them. */
const CONFIG_NAMES = ['js', 'mjs', 'ts', 'mts'].map((extension) => `next.config.${extension}`);
const IMPORT = importLine({ commonJs: false, quote: "'", semicolon: ';' }, NEXT_WRAPPER);

export function planNextConfig(appRoot: string): Promise<SetupStep> {
  const path = join(
    appRoot,
    CONFIG_NAMES.find((name) => existsSync(join(appRoot, name))) ?? 'next.config.mjs',
  );
  return planFile({
    path,
    fresh: `${IMPORT}\n\nexport default withMargo({});\n`,
    edit: (source: string): string => wrapConfig(source, path),
    linesToAdd: [IMPORT, '', 'export default withMargo(yourConfig);'],
  });
}
