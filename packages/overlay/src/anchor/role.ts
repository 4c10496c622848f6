const ROLE_BY_TAG = new Map<string, string>(
  Object.entries({
    a: 'link',
    h1: 'heading',
    h2: 'heading',
    h3: 'heading',
    h4: 'heading',
    h5: 'heading',
    h6: 'heading',
    li: 'listitem',
    nav: 'navigation',
    ol: 'list',
    p: 'paragraph',
    select: 'combobox',
    td: 'cell',
    textarea: 'textbox',
    th: 'columnheader',
    tr: 'row',
    ul: 'list',
  }),
);

const ROLE_BY_INPUT_TYPE = new Map<string, string>(
  Object.entries({
    button: 'button',
    checkbox: 'checkbox',
    radio: 'radio',
    range: 'slider',
    reset: 'button',
    search: 'searchbox',
    submit: 'button',
  }),
);

/** The ARIA role where there is a telling one, else the tag's name. */
export function roleOf(element: Element): string {
  const explicit = element.getAttribute('role')?.trim().split(/\s+/)[0];
  if (explicit) return explicit;
  if (element.localName === 'input') {
    return ROLE_BY_INPUT_TYPE.get((element as HTMLInputElement).type) ?? 'textbox';
  }
  return ROLE_BY_TAG.get(element.localName) ?? element.localName;
}

/** Earlier and hand-typed targets give a tag's name as their role, or none at all. */
export function hasRole(element: Element, role: string | undefined): boolean {
  return !role || element.localName === role.toLowerCase() || roleOf(element) === role.toLowerCase();
}
