import { shadow } from '../host/host.ts';

// Screen readers follow only a region that was there before its text.
const region = shadow.appendChild(document.createElement('div'));
region.setAttribute('aria-live', 'polite');
region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/** Tells a screen reader what just happened. Each call makes a new node, so the same words are said again. */
export function announce(text: string): void {
  region.replaceChildren(text);
}
