import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../text/encoding.ts';
import { DEFAULT_MARGO_DIR, findAppRoot, searchPath } from './findAppRoot.ts';

const BUNDLER_CONFIG = /^(vite|next|astro|nuxt|webpack|rspack)\.[\w.-]+\.[cm]?[jt]s$/;
const COMMENTS = /(?<=^|\s)(\/\/.*|\/\*[\s\S]*?\*\/)/g;
const LITERAL_OPTION = /\bmargoDir['"]?\s*:\s*(['"`])([^'"`$\\\r\n]+)\1\s*[,}]/;

/** Read as text: running or even parsing a config would cost every command more than the rest of its start. */
export function configuredMargoDir(folder: string): string | undefined {
  try {
    return readdirSync(folder)
      .filter((name) => BUNDLER_CONFIG.test(name))
      .map((name) => decodeText(readFileSync(join(folder, name))).text.replace(COMMENTS, ''))
      .map((source) => LITERAL_OPTION.exec(source)?.[2])
      .find(Boolean);
  } catch {
    return undefined;
  }
}

/** An app's margo folder, relative to it, for code that is not handed the plugin's options. */
export function margoDirOf(appRoot: string): string {
  return process.env.MARGO_DIR || configuredMargoDir(appRoot) || DEFAULT_MARGO_DIR;
}

/** The app that a command is run in, and its margo folder. */
export function findApp(cwd: string): { appRoot: string; margoDir: string } {
  const isApp = (folder: string): boolean =>
    existsSync(join(folder, DEFAULT_MARGO_DIR)) ||
    (existsSync(join(folder, 'package.json')) && margoDirOf(folder) !== DEFAULT_MARGO_DIR);
  const appRoot = searchPath(cwd).find(isApp) ?? findAppRoot(cwd, process.env.MARGO_DIR || undefined);
  return { appRoot, margoDir: margoDirOf(appRoot) };
}
