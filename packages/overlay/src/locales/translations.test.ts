import { describe, expect, test } from 'vitest';
import { en } from './en.ts';
import { TRANSLATIONS } from './languages.ts';

const GIT_WORDS =
  /\b(git|commit|push|pull|fetch|merge|rebase|branch|remot[eoa]|upstream|reposit|[ck]lon|zweig|rama|fusi[oó]n)|コミット|プッシュ|プル|マージ|ブランチ|リポジトリ|リモート|クローン/i;

const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholdersOf = (text) => (text.match(/\{[^}]*\}/g) ?? []).sort();

describe.each(Object.entries(TRANSLATIONS))('%s', async (tag, load) => {
  const { messages } = await load();

  test('has every message, with the placeholders of the English one in each form', () => {
    expect(Object.keys(messages).sort()).toEqual(Object.keys(en).sort());
    for (const [key, english] of Object.entries(en)) {
      for (const form of formsOf(messages[key])) {
        expect(form.trim(), key).not.toBe('');
        expect(placeholdersOf(form), key).toEqual(placeholdersOf(formsOf(english).at(-1)));
      }
    }
  });

  test('has plurals where English does, in the forms that the language needs', () => {
    const rules = new Intl.PluralRules(tag);
    const needed = new Set(Array.from({ length: 1000 }, (_, count) => rules.select(count))).add('other');
    for (const [key, english] of Object.entries(en)) {
      if (typeof english === 'string') expect(messages[key], key).toBeTypeOf('string');
      else expect(new Set(Object.keys(messages[key])), key).toEqual(needed);
    }
  });

  test('uses no git word', () => {
    expect(
      Object.values(messages)
        .flatMap(formsOf)
        .filter((text) => GIT_WORDS.test(text)),
    ).toEqual([]);
  });
});
