/** The same for every way to type a key or a word: `Status`, `author_name`, `Ready for Review`, `Won't fix`. */
export function foldWord(word: unknown): string {
  return String(word)
    .toLowerCase()
    .replace(/[\s_'’-]/g, '');
}

/** The item with this key, as it is spelled if there is one, or else in any spelling. */
export function findKey<Item>(items: Item[], keyOf: (item: Item) => unknown, key: unknown): Item | undefined {
  const folded = foldWord(key);
  return items.find((item) => keyOf(item) === key) ?? items.find((item) => foldWord(keyOf(item)) === folded);
}
