import { guarded } from '../../guarded.ts';
import { layer } from '../../host/host.ts';

let scrolledTo: { list: Element; replies: number; end: number } | undefined;

// The panel is fitted to the window after a render, and that moves the end too.
const resizes = new ResizeObserver(guarded(revealNewestReply));

/** Scrolls a thread to its end when it opens and when a reply arrives. */
export function revealNewestReply(): void {
  const list = layer.querySelector('.thread .scroll');
  if (list !== scrolledTo?.list) {
    resizes.disconnect();
    if (list) resizes.observe(list);
  }
  if (!list) return;
  const replies = list.querySelectorAll('.entry').length;
  const isNew = scrolledTo?.list !== list || scrolledTo.replies !== replies;
  // Images and notices arrive late and move the end, which someone who was there should not lose.
  const wasAtEnd = list.scrollTop + 1 >= (scrolledTo?.end ?? 0);
  const end = list.scrollHeight - list.clientHeight;
  if (isNew || (wasAtEnd && end !== scrolledTo?.end)) list.scrollTop = end;
  scrolledTo = { list, replies, end };
}
