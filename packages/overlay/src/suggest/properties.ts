/** All that may be tried on a page. None can hold an address, so a comment's file cannot make the page fetch one. */
export const STYLE_PROPERTIES = [
  'color',
  'background-color',
  'font-size',
  'font-weight',
  'padding',
  'margin',
  'border-radius',
  'gap',
] as const;
export type StyleProperty = (typeof STYLE_PROPERTIES)[number];
export type Property = StyleProperty | 'text';

export function isStyleProperty(name: string): name is StyleProperty {
  return STYLE_PROPERTIES.some((each) => each === name);
}

export function isColour(property: string): boolean {
  return isStyleProperty(property) && property.endsWith('color');
}

/** Browsers report `rgb()`, while designers and style sheets mostly speak hex. */
function asHex(value: string): string {
  if (value === 'rgba(0, 0, 0, 0)') return 'transparent';
  const channels = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(value)?.slice(1);
  return channels ? `#${channels.map((each) => Number(each).toString(16).padStart(2, '0')).join('')}` : value;
}

/** One spelling for each colour, so that the same colour is no change. */
function fullHex(digits: string): string {
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`.toLowerCase();
}

/** The values that apply now, for the properties that mean something on this element. */
export function readStyles(element: Element): Map<Property, string> {
  const style = getComputedStyle(element);
  const useful = STYLE_PROPERTIES.filter((name) => name !== 'gap' || /flex|grid/.test(style.display));
  return new Map(useful.map((name) => [name, asHex(style.getPropertyValue(name))]));
}

/** CSS for what was typed, as design tools take it: "12" is pixels, "f00" a colour. Undefined if it is not valid. */
export function cssValueOf(property: StyleProperty, typed: string): string | undefined {
  let value = typed.trim().replace(/;$/, '');
  if (isColour(property))
    value = value.replace(/^#?([\da-f]{3,8})$/i, (_, digits: string) => fullHex(digits));
  else if (property !== 'font-weight' && !value.includes('('))
    value = value.replace(/(\d),(\d)/g, '$1.$2').replace(/\d(?=\s|$)/g, '$&px');
  return CSS.supports(property, value) ? value : undefined;
}

/** Every number in the value, some steps up or down. */
export function stepped(property: StyleProperty, value: string, steps: number): string {
  const isWeight = property === 'font-weight';
  return value.replace(/-?\d*\.?\d+/g, (number) => {
    const next = Number((Number(number) + steps * (isWeight ? 100 : 1)).toFixed(3));
    if (isWeight) return String(Math.min(900, Math.max(100, next)));
    return String(property === 'margin' ? next : Math.max(0, next));
  });
}
