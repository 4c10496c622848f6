import { guarded } from '../guarded.ts';
import { onEachRoot, onPageEvent, onUpgrade } from './pageRoots.ts';

const listeners: (() => void)[] = [];

function announce(): void {
  for (const listener of listeners) listener();
}

function watch(): void {
  const observer = new MutationObserver(announce);
  onEachRoot((root) =>
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true }),
  );
  onUpgrade(announce);
  onPageEvent(['load'], ({ target }) => (target as HTMLIFrameElement).contentDocument && announce());
}

/** Calls back after the app changes its DOM. Margo's own shadow root is not watched. */
export function onPageChange(listener: () => void): void {
  if (listeners.push(guarded(listener)) === 1) watch();
}
