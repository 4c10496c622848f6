const drafts = new Map<string, string>();

/** Unsent text outlives its panel, so that a stray click or Escape loses nothing. */
export function draftOf(name: string): string {
  return drafts.get(name) ?? '';
}

export function setDraft(name: string, text: string): void {
  if (text) drafts.set(name, text);
  else drafts.delete(name);
}
