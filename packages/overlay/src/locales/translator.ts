export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Gives the message for a key, with each `{name}` filled in. `count` chooses among plural forms. */
export type Translate<Key> = (key: Key, values?: Record<string, string | number>) => string;

export const language = 'en';

export function translator<Key extends string>(catalogue: Record<Key, Message>): Translate<Key> {
  return (key, values = {}) => {
    const message: Message = catalogue[key];
    const text =
      typeof message === 'string'
        ? message
        : (message[new Intl.PluralRules(language).select(Number(values.count))] ?? message.other);
    return text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));
  };
}
