import type { Place, Point } from '../anchor/kinds/place.ts';
import { HOST_TAG } from '../host/host.ts';
import { inWindow } from '../layout/nesting.ts';
import { areaBetween } from './areaBetween.ts';
import { elementPlace } from './elementPlace.ts';
import { gapAt } from './gapAt.ts';
import { hitAt, pointOf } from './hitAt.ts';
import { pickableFrom } from './pickableFrom.ts';
import { placeByKeys } from './placeByKeys.ts';
import { childrenOf, stepFrom } from './relatives.ts';
import { type Caret, caretAt, isOnText, textBetween } from './textBetween.ts';

export const TOOLS = ['element', 'text', 'gap', 'area'] as const;
export type Tool = (typeof TOOLS)[number];

/** A press that moves less than this is a click. An area must be this wide and this high. */
const MIN_DRAG = 8;

export interface PickHandlers {
  onPreview(place: Place | undefined): void;
  onPick(place: Place): void;
  onTool(tool: Tool): void;
  onCancel(): void;
}

interface Press {
  /** The press is remembered against its element, as the page may scroll during the drag. */
  element: Element;
  offset: Point;
  /** Set if dragging from here selects text. */
  caret: Caret | undefined;
  selected?: Place | undefined;
}

/** Turns pointer and keys into a pick. Whatever the tool, what cannot be anything else is an element. */
export class Picking {
  tool: Tool = 'element';
  readonly #handlers: PickHandlers;
  #preview: Place | undefined;
  #pointer: Point | undefined;
  #press: Press | undefined;
  #hovered: Element | undefined;
  /** Chosen with the arrow keys. It holds until the pointer goes to another element. */
  #stepped: Element | undefined;
  /** Where narrowing leads back to. */
  #innermost: Element | undefined;
  #hasUsedKeys = false;

  constructor(handlers: PickHandlers) {
    this.#handlers = handlers;
  }

  /** What the keys have reached, for a screen reader to name. */
  get stepped(): Element | undefined {
    return this.#hasUsedKeys ? this.#stepped : undefined;
  }

  show(place: Place | undefined): void {
    this.#preview = place;
    this.#handlers.onPreview(place);
  }

  choose(tool: Tool): void {
    this.tool = tool;
    this.show(this.#stepped && placeByKeys(tool, this.#stepped, this.#pointer));
  }

  /** The keys go on from the app's element that has the focus, so Tab leads from control to control. */
  startAt(focused: Element | null | undefined): void {
    if (!focused?.matches(':focus-visible') || focused.matches(HOST_TAG)) return;
    this.#innermost = focused;
    this.#stepTo(focused);
  }

  handle(event: Event): void {
    if (event.type === 'keydown') this.#onKey(event as KeyboardEvent);
    else if (event.type === 'focusin') this.startAt(event.composedPath()[0] as Element | undefined);
    else if (event.type.startsWith('pointer')) this.#onPointer(event as PointerEvent);
    else if (event.type === 'scroll' && this.#pointer && !this.#stepped)
      this.show(this.#placeAt(this.#pointer));
  }

  #onPointer(event: PointerEvent): void {
    const point = pointOf(event);
    this.#pointer = point;
    const isReleased = event.type === 'pointercancel' || (event.type === 'pointermove' && !event.buttons);
    if (isReleased) this.#press = undefined;
    if (event.type === 'pointerdown' && event.button === 0) this.#press = this.#pressAt(point);
    const place = this.#placeAt(point);
    this.show(place);
    if (event.type !== 'pointerup') return;
    this.#press = undefined;
    if (place && event.button === 0) this.#handlers.onPick(place);
  }

  #pressAt(point: Point): Press | undefined {
    const hit = hitAt(point);
    if (!hit) return undefined;
    const { left, top } = inWindow(hit.element);
    const caret = caretAt(hit);
    const selects = this.tool === 'text' || (this.tool === 'element' && caret && isOnText(caret, hit));
    const offset = { x: point.x - left, y: point.y - top };
    return { element: hit.element, offset, caret: selects ? caret : undefined };
  }

  #draggedTo(point: Point): Place | undefined {
    const press = this.#press;
    if (!press || this.tool === 'gap') return undefined;
    const { left, top } = inWindow(press.element);
    const from = { x: left + press.offset.x, y: top + press.offset.y };
    const moves = [Math.abs(point.x - from.x), Math.abs(point.y - from.y)];
    if (!press.caret) return Math.min(...moves) < MIN_DRAG ? undefined : areaBetween(from, point);
    if (Math.max(...moves) < MIN_DRAG) return undefined;
    const hit = hitAt(point);
    const caret = hit && caretAt(hit);
    // Over a picture or a field the selection stays as it was.
    press.selected = (caret && textBetween(press.caret, caret)) ?? press.selected;
    return press.selected;
  }

  #placeAt(point: Point): Place | undefined {
    const dragged = this.#draggedTo(point);
    if (dragged) return dragged;
    const hit = hitAt(point);
    const hovered = hit && pickableFrom(hit.element);
    if (hovered !== this.#hovered) this.#stepped = undefined;
    this.#hovered = hovered;
    if (!hit || !hovered) return undefined;
    if (!this.#stepped) this.#innermost = hit.element;
    const gap = this.tool === 'gap' && !this.#stepped ? gapAt(hit) : undefined;
    return (
      gap ?? (this.#stepped ? placeByKeys(this.tool, this.#stepped, point) : elementPlace(hovered, point))
    );
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    this.#hasUsedKeys = true;
    const tool = TOOLS[Number(key) - 1];
    // Tab leads on to the tools, where Enter presses a button.
    if (key === 'Tab') this.show(undefined);
    if (key === 'Escape') this.#handlers.onCancel();
    else if (key === 'Enter' && this.#preview && !event.repeat) this.#handlers.onPick(this.#preview);
    else if (key.startsWith('Arrow')) this.#step(key);
    else if (tool && !(event.ctrlKey || event.metaKey || event.altKey)) this.#handlers.onTool(tool);
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #step(key: string): void {
    const from = this.#stepped ?? this.#preview?.element;
    const middle = from ? undefined : hitAt({ x: innerWidth / 2, y: innerHeight / 2 })?.element;
    const first =
      middle && middle !== document.documentElement ? pickableFrom(middle) : childrenOf(document.body)[0];
    const next = from ? stepFrom(from, key, this.#innermost) : first;
    if (!next) return;
    const isSideways = key !== 'ArrowUp' && key !== 'ArrowDown';
    if (isSideways) next.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (!from || isSideways) this.#innermost = next;
    this.#stepTo(next);
  }

  #stepTo(element: Element): void {
    this.#stepped = element;
    this.show(placeByKeys(this.tool, element, this.#pointer));
  }
}
