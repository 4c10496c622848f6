import { computePosition, flip, offset, type Platform, shift } from '@floating-ui/core';
import { layer } from '../host/host.ts';
import { placeOf } from '../state/anchors.ts';
import { openThreadId } from '../state/panels.ts';
import { state } from '../state/store.ts';
import { onLayout } from './frame.ts';
import { type Mark, markOf, PIN_SIZE } from './markOf.ts';
import { moveTo } from './moveTo.ts';

/** The bottom leaves room for the toolbar. */
const padding = { top: 12, left: 12, right: 12, bottom: 68 };

function sizeOf(panel: HTMLElement): { width: number; height: number } {
  return { width: panel.offsetWidth, height: panel.offsetHeight };
}

// The layer fills the window and nothing clips it, so this is all that is needed of `@floating-ui/dom`'s 3 kB.
const platform = {
  getDimensions: sizeOf,
  getClippingRect: () => ({ x: 0, y: 0, ...sizeOf(layer) }),
  getElementRects: ({ reference, floating }) => ({
    reference,
    floating: { x: 0, y: 0, ...sizeOf(floating) },
  }),
} satisfies Partial<Platform>;

/** What the panel must not cover: the place and its pin, or the pin alone where that is within a large element. */
function roomFor({ box, pin, stance }: Mark, hasPin: boolean): DOMRect {
  if (pin && stance === 'within') return new DOMRect(pin.x, pin.y, PIN_SIZE, PIN_SIZE);
  const pinBox = hasPin && pin ? { top: pin.y, right: pin.x + PIN_SIZE, bottom: pin.y + PIN_SIZE } : box;
  const top = Math.min(box.top, pinBox.top);
  const [right, bottom] = [Math.max(box.right, pinBox.right), Math.max(box.bottom, pinBox.bottom)];
  return new DOMRect(box.left, top, right - box.left, bottom - top);
}

/** Sets the open composer or thread beside its element. Without one in view, it docks above the toolbar. */
async function floatPanel(): Promise<void> {
  const panel = layer.querySelector<HTMLElement>('.panel.beside');
  if (!panel) return;
  const picked = state.panel?.kind === 'composer' ? state.panel.place : undefined;
  const place = picked ?? placeOf(openThreadId());
  const mark = place?.kind === 'page' ? null : markOf(place);
  panel.classList.toggle('floating', Boolean(mark));
  if (!mark) {
    panel.style.translate = '';
    return;
  }
  const clear = roomFor(mark, !picked);
  const { x, y } = await computePosition(clear.toJSON(), panel, {
    platform,
    strategy: 'fixed',
    placement: 'right-start',
    middleware: [
      offset(12),
      flip({ padding, crossAxis: false, fallbackPlacements: ['bottom-end', 'top-end', 'left-start'] }),
      shift({ padding, crossAxis: true }),
    ],
  });
  if (panel.classList.contains('floating')) moveTo(panel, x, y);
}

onLayout(floatPanel);
