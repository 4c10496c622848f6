import type { Target } from '@margo/core/shared';
import { captureContext } from './context/captureContext.ts';
import { captureElement } from './element/captureElement.ts';

/** Describes an element as plain JSON, from which `resolve` finds it again. */
export function capture(element: Element): Target {
  const { url, ...context } = captureContext(element);
  return { url, ...captureElement(element), ...context };
}
