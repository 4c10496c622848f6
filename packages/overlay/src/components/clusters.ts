import { guarded } from '../guarded.ts';
import { host } from '../host/host.ts';
import { onPageEvent } from '../host/pageRoots.ts';
import { t } from '../locales/tAtStart.ts';
import { state, update } from '../state/store.ts';
import { createButton, setAttributes, setText } from './dom.ts';
import { type Pin, pinContainer } from './pins.ts';

/** A pin has room for no more digits. */
const MAX_COUNT = 99;

/** The button that stands for a crowd of pins belongs to the first of them. */
const buttons = new Map<Pin, HTMLElement>();
let spread: Pin | undefined;

export function isSpread(members: Pin[]): boolean {
  return members.some((pin) => pin === spread);
}

/** Focus can follow only once the change is drawn, which is queued by then. */
function setSpread(first: Pin | undefined, focused: () => HTMLElement | undefined): void {
  spread = first;
  update();
  queueMicrotask(guarded(() => focused()?.focus({ preventScroll: true })));
}

export function clusterButton(first: Pin, members: Pin[]): HTMLElement {
  let button = buttons.get(first);
  if (!button) {
    button = createButton('pin cluster', () => setSpread(first, () => first.button));
    button.hidden = true;
    buttons.set(first, button);
    first.button.before(button);
  }
  const count = members.length;
  const label = t('pin.cluster', { count });
  const hasUnread = members.some(({ isUnread }) => isUnread);
  setText(button, count > MAX_COUNT ? `${MAX_COUNT}+` : `${count}`);
  setAttributes(button, {
    title: label,
    'aria-label': hasUnread ? t('pin.unread', { label }) : label,
    'data-unread': hasUnread ? '' : undefined,
  });
  return button;
}

export function removeClustersBut(kept: Map<HTMLElement, unknown>): void {
  for (const [first, button] of buttons) {
    if (kept.has(button)) continue;
    button.remove();
    buttons.delete(first);
  }
}

export function foldClustersOnLeaving(): void {
  onPageEvent(
    ['pointerdown'],
    ({ target }) => spread && target !== host && setSpread(undefined, () => undefined),
  );
  const foldOnEscape = (event: KeyboardEvent): void => {
    const first = spread;
    if (event.key !== 'Escape' || !first || state.panel) return;
    event.preventDefault();
    setSpread(undefined, () => buttons.get(first));
  };
  pinContainer.addEventListener('keydown', guarded(foldOnEscape));
}
