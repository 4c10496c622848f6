const ROLE_BY_KIND = new Map(
  Object.entries({
    a: 'link',
    li: 'listitem',
    nav: 'navigation',
    ol: 'list',
    ul: 'list',
    p: 'paragraph',
    select: 'combobox',
    td: 'cell',
    textarea: 'textbox',
    th: 'columnheader',
    tr: 'row',
    // The types of `<input>`.
    button: 'button',
    reset: 'button',
    submit: 'button',
    checkbox: 'checkbox',
    radio: 'radio',
    range: 'slider',
    search: 'searchbox',
  }),
);

/** The ARIA role where there is a telling one, else the tag's name. */
export function roleOf(element: Element): string {
  const tag = element.localName;
  const explicit = element.getAttribute('role')?.trim().split(/\s/)[0];
  if (explicit) return explicit;
  if (tag === 'input') return ROLE_BY_KIND.get((element as HTMLInputElement).type) ?? 'textbox';
  return /^h\d$/.test(tag) ? 'heading' : (ROLE_BY_KIND.get(tag) ?? tag);
}
