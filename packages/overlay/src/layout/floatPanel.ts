import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { layer } from '../host/host.ts';
import { pinnedElement } from '../state/anchors.ts';
import { openThreadId } from '../state/panels.ts';
import { state } from '../state/store.ts';
import { onLayout } from './frame.ts';
import { moveTo } from './moveTo.ts';
import { PIN_SIZE } from './placeMarks.ts';
import { visibleBox } from './visibleBox.ts';

/** The bottom leaves room for the toolbar. */
const padding = { top: 12, left: 12, right: 12, bottom: 68 };

/** Sets the open composer or thread beside its element. Without one in view, it docks above the toolbar. */
async function floatPanel(): Promise<void> {
  const panel = layer.querySelector<HTMLElement>('.panel.beside');
  if (!panel) return;
  const picked = state.panel?.kind === 'composer' ? state.panel.element : undefined;
  const box = visibleBox(picked ?? pinnedElement(openThreadId()));
  panel.classList.toggle('floating', Boolean(box));
  if (!box) {
    panel.style.translate = '';
    return;
  }
  const pinRoom = picked ? 0 : PIN_SIZE;
  const { left, top, right, bottom } = box;
  const withPin = new DOMRect(left, top - pinRoom, right - left + pinRoom, bottom - top + pinRoom);
  const { x, y } = await computePosition({ getBoundingClientRect: () => withPin }, panel, {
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
