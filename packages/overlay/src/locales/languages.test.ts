import { afterEach, expect, test, vi } from 'vitest';
import { prefer } from '../state/preferences.ts';
import { chooseLanguage } from './chooseLanguage.ts';
import { en } from './en.ts';
import { followLanguage, withMessages } from './followLanguage.ts';
import { type Catalogue, TRANSLATIONS } from './languages.ts';
import { relativeTime } from './relativeTime.ts';
import { t } from './t.ts';
import { language, setLanguage } from './translator.ts';

afterEach(() => {
  delete TRANSLATIONS.pl;
  setLanguage('en');
  vi.unstubAllGlobals();
});

test.each([
  ['', ['fr-FR', 'de-AT', 'en'], 'de-AT'],
  ['', ['fr'], 'en'],
  ['', ['en-US@posix'], 'en'],
  ['de', ['en-GB'], 'de'],
  ['en', ['de', 'en-GB'], 'en-GB'],
  ['withdrawn', ['de'], 'de'],
])('the choice "%s" in a browser set to %j gives %s', (chosen, ofBrowser, tag) => {
  expect(chooseLanguage(chosen, ofBrowser, ['en', 'de']).tag).toBe(tag);
});

test('a catalogue is fetched once chosen, and brings its own plurals, numbers and times', async () => {
  const replies = { one: '{count} odpowiedź', few: '{count} odpowiedzi (few)', other: '{count} odpowiedzi' };
  const messages: Catalogue = { ...en, 'inbox.replies': replies };
  const load = vi.fn(async () => ({ messages }));
  TRANSLATIONS.pl = load;
  vi.stubGlobal('navigator', { languages: ['en'] });
  vi.stubGlobal('window', new EventTarget());
  followLanguage();
  await withMessages(Promise.resolve());
  expect(load).not.toHaveBeenCalled();

  prefer({ language: 'pl' });
  await expect.poll(() => language).toBe('pl');
  expect(t('inbox.replies', { count: 3 })).toBe('3 odpowiedzi (few)');
  expect(t('inbox.replies', { count: 25_000 })).toMatch(/^25\s000 odpowiedzi$/);
  expect(relativeTime('2026-03-02T11:55:00Z', Date.parse('2026-03-02T12:00:00Z'))).toContain('temu');
  prefer({ language: '' });
  await expect.poll(() => t('inbox.replies', { count: 3 })).toBe('3 replies');
});
