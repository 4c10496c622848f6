// What an element is like in itself. Capture records these, and resolve compares them.
import { withoutSecrets } from '@margo/core/shared';
import { memo } from './memo.ts';
import { isGeneratedId, stableClasses } from './names.ts';
import { captionOf, type Entry, lineageOf, outline, TYPED, withoutSecretLinks } from './outline.ts';
import { clip, comparable, MAX_TEXT_LENGTH } from './wording.ts';

/** Attributes that an author sets in order to name one element, the most deliberate first. */
export const NAMING = [
  'data-testid',
  'data-test-id',
  'data-test',
  'data-cy',
  'data-qa',
  'id',
  'name',
  'data-id',
  'data-key',
  'for',
];
export const LINKING = ['href', 'src', 'action'];
/** A closed list, since apps mirror what was typed into `value` and into attributes of their own. */
const DESCRIBING = ['type', 'placeholder', 'aria-controls'];
const ATTRIBUTES = [...NAMING, ...LINKING, ...DESCRIBING];
const ICON_CLASS = /^(fa|bi|ion|mdi|ri|ti|ph|pi|icon|lucide|glyphicon)-(?!(fw|lg|sm|xs|\dx|solid|regular)$)/;
/** Utility classes run to dozens; the first few tell as much. */
const MAX_CLASSES = 6;
const MAX_STROKES = 4;
const MAX_LINK_LENGTH = 100;

export const labelOf = memo(({ element, isTyped }: Entry): string => {
  if (isTyped) return '';
  const labelId = element.getAttribute('aria-labelledby')?.split(' ')[0];
  const label = labelId
    ? (element.getRootNode() as Document).getElementById?.(labelId)
    : (element as HTMLInputElement).labels?.[0];
  const labelText = label && outline(label, Boolean(label.closest(TYPED))).entries[0]?.content.trim();
  return clip(labelText || captionOf(element) || withoutSecretLinks(element.getAttribute('title') ?? ''));
});

/** What a person would call the element: its text, else its label. */
export const textOf = memo((entry: Entry): string => clip(entry.content, MAX_TEXT_LENGTH) || labelOf(entry));

export const comparableTextOf = memo((entry: Entry): string => comparable(textOf(entry)));

function stableValue(name: string, value: string): string {
  if (LINKING.includes(name)) {
    // Teammates run the app on different ports, and a bare `#` or inline data leads nowhere.
    if (/^\s*(data:|blob:|javascript:|#!?$)/i.test(value)) return '';
    return clip(withoutSecrets(value).replace(location.origin, ''), MAX_LINK_LENGTH);
  }
  return name !== 'placeholder' && isGeneratedId(value) ? '' : clip(withoutSecretLinks(value));
}

export const attributesOf = memo(({ element, isTyped }: Entry): Record<string, string> => {
  const attributes: Record<string, string> = {};
  for (const name of isTyped ? [] : (element.getAttributeNames?.() ?? [])) {
    const value = ATTRIBUTES.includes(name) && stableValue(name, element.getAttribute(name) ?? '');
    if (value) attributes[name] = value;
  }
  return attributes;
});

const allClassesOf = memo(({ element }: Entry): string[] =>
  stableClasses(element.getAttribute?.('class') ?? ''),
);

export const classesOf = memo((entry: Entry): string[] => allClassesOf(entry).slice(0, MAX_CLASSES));

/** The name of an inline SVG, or failing that a hash of its first strokes. */
function drawingOf(svg: Element): string {
  const symbol = svg.querySelector('use')?.href?.baseVal.split('#')[1];
  const strokes = [...svg.querySelectorAll('[d],[points]')]
    .slice(0, MAX_STROKES)
    .map((stroke) => stroke.getAttribute('d') ?? stroke.getAttribute('points'));
  const hash = [...strokes.join()].reduce(
    (sum, character) => (sum * 31 + character.charCodeAt(0)) % 36 ** 4,
    0,
  );
  return clip(svg.getAttribute('data-icon') ?? symbol ?? `svg-${hash.toString(36)}`);
}

/** The icon or image that the element is, or that it starts with. */
export const iconOf = memo((entry: Entry): string => {
  const { element, tag, children, start, end, isTyped } = entry;
  if (isTyped || end - start > 2) return '';
  // Builds add a hash to a file's name, and people move it to other folders and formats.
  if (tag === 'img')
    return clip(stableClasses(/([^/.]*)[^/]*?(\?|$)/.exec(attributesOf(entry).src ?? '')?.[1] ?? '').join());
  const name = allClassesOf(entry).find((it) => ICON_CLASS.test(it));
  return name ?? (tag === 'svg' ? drawingOf(element) : children.slice(0, 2).map(iconOf).find(Boolean)) ?? '';
});

/** Tells a wrapper from what it wraps. */
export function childTagsOf({ children }: Entry): string {
  return [...new Set(children.slice(0, 4).map(({ tag }) => tag))].join(' ');
}

export const parentClassesOf = memo((entry: Entry): string[] => [
  ...new Set(
    lineageOf(entry.parent)
      .slice(0, 3)
      .flatMap((parent) => classesOf(parent).slice(0, 2)),
  ),
]);

/** Such as `id=orders`. */
export const nameOf = memo((entry: Entry): string => {
  const attributes = attributesOf(entry);
  const name = NAMING.find((it) => attributes[it]);
  return name ? `${name}=${attributes[name]}` : '';
});
