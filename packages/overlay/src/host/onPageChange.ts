import { guarded } from '../guarded.ts';
import { onEachRoot, onPageEvent, onUpgrade } from './pageRoots.ts';

type Listener = (records: MutationRecord[]) => void;

const listeners: Listener[] = [];

function announce(records: MutationRecord[] = []): void {
  for (const listener of listeners) listener(records);
}

function watch(): void {
  const observer = new MutationObserver(announce);
  onEachRoot((root) =>
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterDataOldValue: true }),
  );
  onUpgrade(announce);
  onPageEvent(['load'], ({ target }) => (target as HTMLIFrameElement).contentDocument && announce());
}

/**
 * Calls back after the app changes its DOM; with no records when a frame loads or an element is upgraded.
 * Margo's own shadow root is not watched.
 */
export function onPageChange(listener: Listener): void {
  if (listeners.push(guarded(listener)) === 1) watch();
}
