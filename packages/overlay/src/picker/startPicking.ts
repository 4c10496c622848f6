import { guarded } from '../guarded.ts';
import { host } from '../host/host.ts';
import { pickableFrom } from './pickableFrom.ts';

interface PickHandlers {
  onHover(element: Element | undefined): void;
  onPick(element: Element): void;
  onCancel(): void;
}

const PRESS_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'touchend', 'click', 'dblclick'];

const crosshair = new CSSStyleSheet();
crosshair.replaceSync('*{cursor:crosshair!important}');

function listen<Type extends Event>(
  type: string,
  signal: AbortSignal,
  listener: (event: Type) => void,
): void {
  window.addEventListener(type, guarded(listener) as EventListener, {
    capture: true,
    passive: false,
    signal,
  });
}

/** Clicks that the app's own code makes are left alone. */
function swallow(event: Event): void {
  if (!event.isTrusted) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The pick is made on release, as a disabled control gets no click; the rest of that press is still to come. */
function swallowRestOfPress(): void {
  const press = new AbortController();
  for (const type of ['mouseup', 'touchend', 'click']) listen(type, press.signal, swallow);
  for (const type of ['click', 'pointerdown', 'keydown']) listen(type, press.signal, () => press.abort());
}

function elementAt(x: number, y: number): Element | undefined {
  const pointedAt = document.elementFromPoint(x, y);
  return pointedAt && pointedAt !== host ? pickableFrom(pointedAt) : undefined;
}

/** Lets a person point at an element without the app seeing a press. Returns the way to stop. */
export function startPicking({ onHover, onPick, onCancel }: PickHandlers): () => void {
  const session = new AbortController();
  const { signal } = session;
  let pointer: PointerEvent | undefined;
  const hover = (): void => onHover(pointer && elementAt(pointer.clientX, pointer.clientY));

  listen('pointermove', signal, (event: PointerEvent) => {
    pointer = event;
    hover();
  });
  listen('scroll', signal, hover);
  listen('pointerup', signal, (event: PointerEvent) => {
    const element = event.button === 0 && elementAt(event.clientX, event.clientY);
    if (!element) return;
    swallowRestOfPress();
    onPick(element);
    swallow(event);
  });
  listen('keydown', signal, (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    swallow(event);
    onCancel();
  });
  for (const type of PRESS_EVENTS) listen(type, signal, swallow);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, crosshair];

  return () => {
    session.abort();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== crosshair);
  };
}
