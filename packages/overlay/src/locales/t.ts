import { en } from './en.ts';

export type MessageKey = keyof typeof en;

export const language = 'en';

/** The message for a key, with each `{name}` filled in. `count` chooses among plural forms. */
export function t(key: MessageKey, values: Record<string, string | number> = {}): string {
  const message: string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }) = en[key];
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(language).select(Number(values.count))] ?? message.other);
  return text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));
}
