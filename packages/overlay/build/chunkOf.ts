import { basename, join } from 'node:path';
import { TRANSLATIONS } from '../src/locales/languages.ts';

interface ModuleGraph {
  getModuleInfo(id: string): { importedIds: string[] } | null;
}

const SOURCE = join(import.meta.dirname, '../src');

/** In the order in which a page comes to need them. */
const STAGES = { start: 'main.ts', pins: 'components/pinLayer.ts', finerPins: 'state/finerPins.ts' };

const ENGLISH = /locales[\\/]en([\\/]\w+)?\.ts$/;

/** These seem to be needed at the start only because core's index names them. */
const FOR_PANELS_ONLY = /shared[\\/](attachments|sourceStamp)\.ts$/;

function isImportedBy(entry: string, id: string, graph: ModuleGraph): boolean {
  const reached = new Set([entry]);
  for (const each of reached)
    for (const next of graph.getModuleInfo(each)?.importedIds ?? []) reached.add(next);
  return reached.has(id);
}

/**
 * The file that a module goes into: that of the first stage to need it, or else the one for all panels.
 * Left alone the bundler makes some forty files, which gzip to a sixth more.
 */
export function chunkOf(id: string, graph: ModuleGraph): string {
  const language = basename(id, '.ts');
  if (language in TRANSLATIONS && id === join(SOURCE, 'locales', `${language}.ts`)) return language;
  if (ENGLISH.test(id)) return 'en';
  if (FOR_PANELS_ONLY.test(id)) return 'panels';
  const stage = Object.entries(STAGES).find(([, entry]) => isImportedBy(join(SOURCE, entry), id, graph));
  return stage?.[0] ?? 'panels';
}
