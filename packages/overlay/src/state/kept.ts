// What outlasts a reload. Session storage belongs to one tab, so two tabs never overwrite each other's text.

/** The truth while the page lives: storage may be blocked, full, or cleared by the app. */
const values = new Map<string, unknown>();

export function kept<Value>(name: string): Value | undefined {
  if (!values.has(name)) {
    try {
      values.set(name, JSON.parse(sessionStorage.getItem(`margo:${name}`) ?? 'null') ?? undefined);
    } catch {}
  }
  return values.get(name) as Value | undefined;
}

/** Undefined forgets it. */
export function keep(name: string, value: unknown): void {
  values.set(name, value);
  try {
    if (value === undefined) sessionStorage.removeItem(`margo:${name}`);
    else sessionStorage.setItem(`margo:${name}`, JSON.stringify(value));
  } catch {}
}
