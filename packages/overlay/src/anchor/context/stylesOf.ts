/** Values that say no more than their absence does. */
const UNREMARKABLE = /^(|none|normal|auto|0px|0px none .*|rgba\(0, 0, 0, 0\))$/;
/** None of these can hold an address, as `background-image` can. */
const BOX_PROPERTIES = ['background-color', 'padding', 'margin', 'gap', 'border', 'border-radius'];
const MAX_VALUE_LENGTH = 80;

function fontOf({ fontStyle, fontWeight, fontSize, lineHeight, fontFamily }: CSSStyleDeclaration): string {
  const size = lineHeight === 'normal' ? fontSize : `${fontSize}/${lineHeight}`;
  const parts = [fontStyle, fontWeight, size, fontFamily.split(',')[0]?.replaceAll('"', '')];
  return parts.filter((part) => part && part !== 'normal').join(' ');
}

/** The computed styles that a remark such as "too small" or "wrong blue" is about, where they are set. */
export function stylesOf(element: Element, view: Window): Record<string, string> {
  const style = view.getComputedStyle(element);
  const showsText = element.matches('input, select, textarea') || /\S/.test(element.textContent ?? '');
  const entries: [string, string][] = [
    ['color', style.color],
    ['font', showsText ? fontOf(style) : ''],
    ['display', /flex|grid/.test(style.display) ? style.display : ''],
    ...BOX_PROPERTIES.map((name): [string, string] => [name, style.getPropertyValue(name)]),
    ['opacity', style.opacity === '1' ? '' : style.opacity],
  ];
  return Object.fromEntries(
    entries.filter(([, value]) => !UNREMARKABLE.test(value) && value.length <= MAX_VALUE_LENGTH),
  );
}
