/** Ids that frameworks make up anew on each render, such as `:r1:`, `_r_1_`, `mui-42` or `v-0-3`. */
const GENERATED_ID =
  /[:«]|_r_|^(radix|headlessui|react-(aria|select)|mui|mantine|base-ui|bits|reka|rc[-_]|downshift|ember|(mat|cdk|el-id|v|pv_id)[-_].*\d)/i;
/** Classes that are a hash and nothing else, and those that come and go as a person uses the page. */
const NOISY_CLASS =
  /^(css|sc|svelte|jsx|astro|emotion|ng)-|(^|-)(active|open|show|selected|current|collapsed|checked|focus(ed)?|hover(ed)?)$|:/;
/** Letters and digits in a jumble, a long number, or capitals where no word would start. */
const HASH = /\d[a-z]+\d|[a-z]\d+[a-z]|\d{4}|^\d+[a-z]{4}|[a-z][A-Z]{2}|[A-Z][a-z]?[A-Z]|^[a-f]+\d{2}\w{3}/;
/** How CSS modules end a name: `Button_primary__x1y2z` and `_primary_x1y2z_12`. */
const MODULE_SUFFIX = /(?<=_[a-z\d]+)__[\w-]{5,6}$|(?<=^_.+)_[a-z\d]{5}_\d+$/i;

export function isGeneratedId(id: string): boolean {
  return (
    GENERATED_ID.test(id) ||
    id.split(/[-_]/).some((part) => /[a-z]/i.test(part) && /\d/.test(part) && HASH.test(part))
  );
}

/** The class names that an author wrote, without the hashes that a build adds to them. */
export function stableClasses(className: string): string[] {
  const names = className.split(/\s+/).map((name) => {
    const parts = NOISY_CLASS.test(name) ? [] : name.replace(MODULE_SUFFIX, '').split(/[-_]+/);
    return parts.filter((part) => part && !HASH.test(part)).join('-');
  });
  return [...new Set(names)].filter(Boolean);
}
