import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { en } from '../src/locales/en.ts';
import { TRANSLATIONS } from '../src/locales/languages.ts';

const SOURCE = join(import.meta.dirname, '../src');
const QUOTED_KEY = /(['"])(\w+\.[\w.-]+)\1/g;
/** A template that may spell a key, such as `status.${status}`. */
const KEY_TEMPLATE = /`((?:[\w.-]|\$\{[^}`]*\})+)`/g;
const PLACEHOLDER = /\$\{[^}]*\}/;

/** Matches each key that the code may put together while it runs. */
function composedKeys(): RegExp[] {
  return readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => [...readFileSync(join(SOURCE, file), 'utf8').matchAll(KEY_TEMPLATE)])
    .map(([, template = '']) => template.split(PLACEHOLDER))
    .filter((pieces) => pieces.some((piece) => piece.includes('.')))
    .map((pieces) => new RegExp(`^${pieces.map((piece) => piece.replaceAll('.', '\\.')).join('.+')}$`));
}

const composed = composedKeys();
const numbered = Object.keys(en).filter(
  (key) => key.includes('.') && !composed.some((pattern) => pattern.test(key)),
);

/** Turns each message key that is only ever written out in full into a number, in the code and the catalogues. */
export function shortenMessageKeys(code: string): string {
  // From 1, so that a key stays truthy.
  return code.replace(QUOTED_KEY, (quoted, _, key: string) => `${numbered.indexOf(key) + 1 || quoted}`);
}

/** A translation in which the numbered messages are a list, which needs no keys at all. */
export async function translationAsList(id: string): Promise<string | undefined> {
  const translation: Record<string, unknown> | undefined = (await TRANSLATIONS[basename(id, '.ts')]?.())
    ?.messages;
  if (!translation) return undefined;
  const list = ['', ...numbered.map((key) => translation[key])];
  const named = Object.fromEntries(Object.entries(translation).filter(([key]) => !numbered.includes(key)));
  return `export const messages = { ...${JSON.stringify(list)}, ...${JSON.stringify(named)} };`;
}
