import { layer } from '../host/host.ts';
import { onLayout } from '../layout/frame.ts';
import { markOf } from '../layout/markOf.ts';
import { drawnParent } from '../layout/nesting.ts';
import { placeOf } from '../state/anchors.ts';
import { openThreadId } from '../state/panels.ts';
import { type Panel, state } from '../state/store.ts';

/** In a narrower window a panel can only go above or below its element. */
const PHONE_WIDTH = 480;
/** The toolbar, and the gaps on both sides of the panel. */
const BELOW_ELEMENT = 84;
/** The pin, and a margin. */
const ABOVE_ELEMENT = 48;

let last: { panel: Panel | null; height: number } | undefined;

/** Scrolls an element out from under its panel when that opens or grows. In between, the scrolling is the person's. */
function makeRoom(): void {
  const { panel } = state;
  const height = innerWidth < PHONE_WIDTH && layer.querySelector('.floating')?.clientHeight;
  if (!height || (last?.panel === panel && height <= last.height)) return;
  last = { panel, height };
  const place = panel?.kind === 'composer' ? panel.place : placeOf(openThreadId());
  for (let around: Element | null | undefined = place?.element; around; around = drawnParent(around)) {
    const box = markOf(place)?.box;
    if (!box || box.top - ABOVE_ELEMENT > height) return;
    const top = box.bottom + height + BELOW_ELEMENT - innerHeight;
    // An element too tall to show whole beside the panel is left where it is.
    if (top <= 0 || top > box.top - ABOVE_ELEMENT) return;
    if (around === document.scrollingElement || /auto|scroll/.test(getComputedStyle(around).overflowY))
      around.scrollBy({ top, behavior: 'instant' });
  }
}

onLayout(makeRoom);
