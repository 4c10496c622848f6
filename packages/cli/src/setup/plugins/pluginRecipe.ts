import type { FileRecipe } from '../planFile.ts';
import { importLine } from '../source/addImport.ts';
import { addPlugin, type PluginPlace } from './addPlugin.ts';
import { removePlugin } from './removePlugin.ts';

/** For a config with a list of plugins. `commonJs` is for a new file, and for the lines to add by hand. */
export function pluginRecipe(path: string, place: PluginPlace, commonJs: boolean): FileRecipe {
  const imported = importLine({ commonJs, quote: "'", semicolon: ';' }, place.plugin);
  const property = (list: string): string =>
    place.under ? `${place.under}: { plugins: [${list}] },` : `plugins: [${list}],`;
  return {
    path,
    fresh: `${imported}\n\n${commonJs ? 'module.exports =' : 'export default'} {\n  ${property('margo()')}\n};\n`,
    edit: (source: string): string => addPlugin(source, path, place),
    linesToAdd: [imported, '', property('/* your other plugins, */ margo()')],
    undo: (source: string): string => removePlugin(source, path),
  };
}
