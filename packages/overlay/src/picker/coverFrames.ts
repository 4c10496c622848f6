import type { PageRoot } from '../host/pageRoots.ts';
import { holdStyle } from './holdStyle.ts';
import { forgetUntouchable } from './seenAt.ts';

/** A frame of another origin would keep the pointer to itself, so it is picked whole. Returns the way back. */
export function coverFrames(roots: PageRoot[]): () => void {
  const undo = roots
    .flatMap((root) => [...root.querySelectorAll<HTMLIFrameElement>('iframe,embed,object')])
    .filter((frame) => !frame.contentDocument)
    .map((frame) => holdStyle(frame, { pointerEvents: 'none' }));
  forgetUntouchable();
  return () => {
    for (const takeBack of undo) takeBack();
  };
}
