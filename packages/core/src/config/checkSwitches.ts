import { isRecord } from '../text/isRecord.ts';
import { KeyError } from '../text/KeyError.ts';
import { foldWord } from '../text/spelling.ts';

/** On by default, so a setting that is not understood would commit or push against someone's will. */
const SWITCHES = ['autoPush', 'autoCommit'];
/** No slip of the hand makes a switch's name this long. */
const MAX_NAME_LENGTH = 20;

function withOneLetterLess(word: string): string[] {
  return [word, ...[...word].map((_letter, index) => word.slice(0, index) + word.slice(index + 1))];
}

/** The switch that a key names, with a letter more, less, wrong or swapped, or as `git.autoPush`. */
function switchMeantBy(key: string): string | undefined {
  if (key.length > MAX_NAME_LENGTH) return undefined;
  const forms = withOneLetterLess(foldWord(key).replace(/^git\.?/, ''));
  return SWITCHES.find((name) => withOneLetterLess(foldWord(name)).some((form) => forms.includes(form)));
}

function checkSection(section: Record<string, unknown>, path: string[]): void {
  const isGit = foldWord(path[0]) === 'git';
  for (const [key, value] of Object.entries(section)) {
    const name = value !== true && switchMeantBy(key);
    if (!name) continue;
    if (!isGit || foldWord(key) !== foldWord(name))
      throw new KeyError([...path, key], `${key} is not a setting here; write "git": { "${name}": false }`);
    if (value === null) throw new KeyError([...path, key], `git.${name} is null: use true or false`);
  }
}

/** Refuses what the schema would let pass, though it looks like a try at turning pushing off. */
export function checkSwitches(data: unknown): void {
  if (!isRecord(data)) throw new KeyError([], 'the settings must stand between { and }');
  checkSection(data, []);
  for (const [key, value] of Object.entries(data)) {
    if (isRecord(value)) checkSection(value, [key]);
    else if (foldWord(key) === 'git')
      throw new KeyError([key], 'the git settings must stand between { and }');
  }
}
