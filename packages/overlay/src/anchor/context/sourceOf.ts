import { parseStamp, SOURCE_ATTRIBUTE, type SourcePlace } from '@margo/core/shared';

/** Where the element is written in the app's code, if the dev server or the framework says so. */
export function sourceOf(element: Element): SourcePlace | undefined {
  return parseStamp(element.getAttribute(SOURCE_ATTRIBUTE));
}
