/** `base` names the catalogue. `tag` adds the browser's region, which decides how dates and numbers look. */
export function chooseLanguage(
  chosen: string,
  ofBrowser: readonly string[],
  available: string[],
): { base: string; tag: string } {
  const baseOf = (tag: string): string => tag.replace(/-.*/, '').toLowerCase();
  const base = [chosen, ...ofBrowser].map(baseOf).find((each) => available.includes(each)) ?? 'en';
  // `Intl` throws on a tag such as `en-US@posix`, which some systems report.
  const regional = ofBrowser.find((tag) => baseOf(tag) === base && /^\w+-[a-z]{2}$/i.test(tag));
  return { base, tag: regional ?? base };
}
