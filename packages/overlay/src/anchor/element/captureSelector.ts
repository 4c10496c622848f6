import type { Entry } from './outline.ts';
import type { Survey } from './Survey.ts';
import { attributesOf, NAMING } from './traits.ts';

/** A selector that names the element, or else the steps to it from the nearest ancestor that has a name. */
export function captureSelector(survey: Survey, element: Element): string {
  const root = element.getRootNode() as ParentNode;
  const entry: Entry | undefined = survey.entryOf(element);
  const attributes = entry ? attributesOf(entry) : {};
  for (const name of NAMING) {
    const value = attributes[name];
    // A numbered id is as likely to count renders as to name something.
    if (!value || (name === 'id' && /\d/.test(value))) continue;
    const selector =
      name === 'id' ? `#${CSS.escape(value)}` : `[${name}="${value.replace(/["\\]/g, '\\$&')}"]`;
    if (element.matches(selector) && root.querySelectorAll(selector).length === 1) return selector;
  }
  const { localName, parentElement, parentNode } = element;
  const tag = CSS.escape(localName);
  if (localName === 'body') return tag;
  const siblings = [...(parentNode?.children ?? [])].filter((sibling) => sibling.localName === localName);
  const step = siblings.length > 1 ? `${tag}:nth-of-type(${siblings.indexOf(element) + 1})` : tag;
  return parentElement ? `${captureSelector(survey, parentElement)} > ${step}` : step;
}
