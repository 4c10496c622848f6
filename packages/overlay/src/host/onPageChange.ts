import { guarded } from '../guarded.ts';

const listeners: (() => void)[] = [];

const observer = new MutationObserver(() => {
  for (const listener of listeners) listener();
});

/** Calls back after the app changes its DOM. Margo's own changes are in a shadow root, and so unseen. */
export function onPageChange(listener: () => void): void {
  listeners.push(guarded(listener));
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
}
