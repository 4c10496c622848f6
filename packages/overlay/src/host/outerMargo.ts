import { HOST_TAG, withdraw } from './host.ts';

const STARTED = 'margo:started';

/** `frameElement` is null at the top, and wherever the page around is of another origin. */
function outerDocuments(): Document[] {
  const outer: Document[] = [];
  for (let frame = window.frameElement; frame; frame = frame.ownerDocument.defaultView?.frameElement ?? null)
    outer.push(frame.ownerDocument);
  return outer;
}

/** The margo of a page also serves its frames, so theirs stays away. */
export function isServedAlready(): boolean {
  return [document, ...outerDocuments()].some((each) => each.querySelector(HOST_TAG));
}

/** A frame can load before the page around it does. The signal tells its margo to leave again. */
export function takeOverFrames(): AbortSignal {
  const superseded = new AbortController();
  superseded.signal.addEventListener('abort', withdraw);
  for (const outer of outerDocuments())
    outer.addEventListener(STARTED, () => superseded.abort(), { once: true });
  document.dispatchEvent(new Event(STARTED));
  return superseded.signal;
}
