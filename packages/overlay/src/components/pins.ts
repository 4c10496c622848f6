import { type Comment, isClosed } from '@margo/core/shared';
import type { Place } from '../anchor/kinds/place.ts';
import { t } from '../locales/tAtStart.ts';
import { placeOf } from '../state/anchors.ts';
import { openThreadId, togglePanel } from '../state/panels.ts';
import { preferences } from '../state/preferences.ts';
import { state, update } from '../state/store.ts';
import { isUnread } from '../state/unread.ts';
import { create, createButton, createIcon, setAttributes } from './dom.ts';
import { authorNameOf, initialsOf } from './names.ts';

export interface Pin {
  id: string;
  button: HTMLElement;
  place: Place;
  isUnread: boolean;
  /** What the button holds, so that it is refilled only when that changes. */
  face?: string;
}

export const pinContainer: HTMLElement = create('div', 'pins');
/** Stands still while the container moves. */
export const pinWindow: HTMLElement = create('div', 'pin-window');
pinWindow.append(pinContainer);
export const pins: Map<string, Pin> = new Map();

function createPin(id: string, place: Place): Pin {
  const button = createButton('pin', () => togglePanel({ kind: 'thread', id }));
  button.hidden = true;
  button.dataset.margoPin = id;
  button.addEventListener('pointerenter', () => update({ hoveredId: id }));
  button.addEventListener('pointerleave', () => update({ hoveredId: null }));
  pinContainer.append(button);
  return { id, button, place, isUnread: false };
}

function fill(button: HTMLElement, { status }: Comment, name: string): void {
  button.classList.toggle('closed', isClosed(status));
  // Drawn by a style, as a picture of the name: as text, the initials would have to be part of the label.
  button.dataset.initials = isClosed(status) ? '' : initialsOf(name);
  button.replaceChildren(isClosed(status) ? createIcon('check') : '');
  if (status === 'open' || isClosed(status)) return;
  button.appendChild(create('span', 'badge', createIcon(status))).dataset.status = status;
}

function drawPin(pin: Pin, comment: Comment): void {
  const { id, status, type } = comment;
  const anchor = state.anchors.get(id)?.state;
  const name = authorNameOf(comment);
  const label = t(anchor === 'moved' ? 'pin.labelMoved' : 'pin.label', { name, type: t(`type.${type}`) });
  pin.isUnread = isUnread(comment);
  setAttributes(pin.button, {
    'data-anchor': anchor,
    'data-unread': pin.isUnread ? '' : undefined,
    'aria-label': pin.isUnread ? t('pin.unread', { label }) : label,
    'aria-expanded': id === openThreadId(),
    title: `${label} · ${t(`status.${status}`)}`,
  });
  if (pin.face !== status + name) fill(pin.button, comment, name);
  pin.face = status + name;
}

/** Keeps a button for each comment that has a place. Hiding the pins spares that of the open thread. */
export function drawPins(): void {
  const gone = new Map(pins);
  for (const comment of [...state.comments].reverse()) {
    const { id } = comment;
    const place = placeOf(id);
    if (!place || (preferences.hidesPins && id !== openThreadId())) continue;
    const pin = pins.get(id) ?? createPin(id, place);
    pin.place = place;
    pins.set(id, pin);
    gone.delete(id);
    drawPin(pin, comment);
  }
  for (const { id, button } of gone.values()) {
    button.remove();
    pins.delete(id);
    // A button that is removed under the pointer is never left.
    if (state.hoveredId === id && state.panel?.kind !== 'inbox') update({ hoveredId: null });
  }
  pinContainer.inert = state.panel?.kind === 'picker';
}
