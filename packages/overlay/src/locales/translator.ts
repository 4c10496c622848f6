export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Gives the message for a key, with each `{name}` filled in. `count` chooses among plural forms. */
export type Translate<Key> = (key: Key, values?: Record<string, string | number>) => string;

/** For `lang` and `Intl`. It can change, and may name a region, as in `en-GB`. */
export let language = 'en';
let translations: Record<string, Message> = {};

/** Without messages, only the few English ones of the first script are known. */
export function setLanguage(tag: string, messages: Record<string, Message> = {}): void {
  language = tag;
  translations = messages;
}

export function translator<Key extends string>(catalogue: Partial<Record<Key, Message>>): Translate<Key> {
  return (key, values = {}) => {
    const message: Message = translations[key] ?? catalogue[key] ?? `${key}`;
    const text =
      typeof message === 'string'
        ? message
        : (message[new Intl.PluralRules(language).select(Number(values.count))] ?? message.other);
    return text.replace(/\{(\w+)\}/g, (_, name: string) => values[name]?.toLocaleString(language) ?? '');
  };
}
