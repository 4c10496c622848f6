import type { Comment } from '@margo/core/shared';
import { isRendered } from '../../anchor/element/layout.ts';
import { doubted, type Located } from '../../anchor/kinds/place.ts';
import { Activity } from './Activity.ts';
import { Budget } from './Budget.ts';
import type { Changes } from './readChanges.ts';
import { Watches } from './Watches.ts';

interface Tracked {
  comment: Comment;
  /** Its targets. A reply or a new status needs no search. */
  key: string;
  found?: Located | undefined;
  /** Whether its element showed when it was found. */
  wasRendered?: boolean;
  /** Why it is to be searched for again. */
  due?: 'urgent' | 'routine' | 'restless' | undefined;
  /** Set from a rewrite of its element or row until a search has judged it. Meanwhile the pin is not `exact`. */
  suspects?: Node[] | undefined;
  /** Nodes in its row whose numbers have changed without making it another thing, such as a price or a timer. */
  live: WeakSet<Node>;
}

/**
 * Finds each pin once, and again only as the page's changes call for it: at once if its element or row
 * was rewritten, soon if it is not sure or something else changed, and seldom for what changes all the time.
 */
export class Tracker {
  readonly #pins = new Map<string, Tracked>();
  readonly #watches = new Watches();
  readonly #content = new Activity();
  readonly #looks = new Activity();
  readonly #budget = new Budget();
  readonly #find: (comments: Comment[]) => Map<string, Located>;

  constructor(find: (comments: Comment[]) => Map<string, Located>) {
    this.#find = find;
  }

  get hasWork(): boolean {
    const isBusy = !this.#content.isQuiet || !this.#looks.isQuiet;
    return isBusy || [...this.#pins.values()].some(({ due }) => due);
  }

  get anchors(): Map<string, Located> {
    const anchors = new Map<string, Located>();
    for (const [id, { found, suspects }] of this.#pins)
      if (found) anchors.set(id, suspects ? doubted(found) : found);
    return anchors;
  }

  /** Tracks these comments and no others. `afresh` searches for those that are known already, too. */
  track(comments: Comment[], afresh: boolean): void {
    const gone = new Set(this.#pins.keys());
    const fresh: Tracked[] = [];
    for (const comment of comments) {
      gone.delete(comment.id);
      const key = JSON.stringify([comment.target, comment.previousTarget]);
      if (!afresh && this.#pins.get(comment.id)?.key === key) continue;
      const pin = { comment, key, live: new WeakSet<Node>() };
      this.#pins.set(comment.id, pin);
      fresh.push(pin);
    }
    for (const id of gone) this.#pins.delete(id);
    this.#watches.set([...gone].map((id) => [id, undefined]));
    this.#search(fresh);
  }

  /** For what an event gives away: a transition, a new window size, a frame that has loaded. */
  noteEvent(source: object, mayChangeContent = false): void {
    (mayChangeContent ? this.#content : this.#looks).note(source, performance.now());
  }

  /** Returns whether `anchors` may have changed. It runs before the browser paints the change. */
  noteChanges({ written, altered, restyled, added, hasRemovals }: Changes): boolean {
    const now = performance.now();
    for (const node of restyled) this.#looks.note(node, now);
    for (const node of altered) this.#content.note(node, now);

    const suspects = this.#watches.rewrittenBy(written, altered);
    const removed = hasRemovals ? [...this.#watches.removed(added)] : [];
    for (const [id, heir] of removed) {
      const pin = this.#pins.get(id);
      if (!heir || !pin || pin.suspects) suspects.set(id, []);
      else pin.found = heir;
    }
    this.#watches.set(removed);

    const urgent: Tracked[] = [];
    for (const [id, nodes] of suspects) {
      const pin = this.#pins.get(id);
      if (!pin) continue;
      const isLive = (node: Node): boolean => pin.live.has(node) && this.#content.isRepeating(node);
      if (nodes.length && nodes.every(isLive)) pin.due ??= 'restless';
      else urgent.push(Object.assign(pin, { due: 'urgent', suspects: nodes }));
    }
    if (this.#budget.allowsUrgent(now)) this.#searchOnBudget(urgent);
    return urgent.length + removed.length > 0;
  }

  /** Searches for what is due and can be afforded. Returns whether it did. A pin stays while it is hovered. */
  catchUp(hoveredId?: string | null): boolean {
    const now = performance.now();
    const [hasNewContent, hasNewLooks] = [this.#content.takeNews(now), this.#looks.takeNews(now)];
    const isRestless = !this.#content.isQuiet || !this.#looks.isQuiet;
    const allowed = {
      urgent: this.#budget.allowsUrgent(now),
      routine: this.#budget.allowsRoutine(now),
      restless: this.#budget.allowsRestless(now),
    };
    const due: Tracked[] = [];
    for (const pin of this.#pins.values()) {
      if (!pin.found) continue;
      const { state, element } = pin.found;
      // A `:hover` rule shows and hides things with no change to the page.
      if (element && isRendered(element) !== pin.wasRendered && pin.comment.id !== hoveredId)
        pin.due = 'urgent';
      else if (hasNewContent || hasNewLooks) {
        if (state !== 'exact' || !pin.wasRendered) pin.due = 'urgent';
        // Which tab is open may show by a class alone.
        else if (pin.due !== 'urgent' && (hasNewContent || pin.comment.target?.viewContext?.panel))
          pin.due = 'routine';
      } else if (isRestless && state !== 'exact') pin.due ??= 'restless';
      if (pin.due && allowed[pin.due]) due.push(pin);
    }
    this.#searchOnBudget(due);
    return due.length > 0;
  }

  #searchOnBudget(pins: Tracked[]): void {
    if (!pins.length) return;
    const start = performance.now();
    this.#search(pins);
    this.#budget.spend(start, performance.now());
  }

  #search(pins: Tracked[]): void {
    if (!pins.length) return;
    // Cleared first, so that a search that throws is not tried for ever.
    for (const pin of pins) pin.due = undefined;
    const results = this.#find(pins.map(({ comment }) => comment));
    for (const pin of pins) {
      const found = results.get(pin.comment.id);
      if (found?.element !== pin.found?.element || found?.state !== pin.found?.state)
        pin.live = new WeakSet();
      else for (const node of pin.suspects ?? []) pin.live.add(node);
      pin.found = found;
      pin.wasRendered = !!found?.element && isRendered(found.element);
      pin.suspects = undefined;
    }
    this.#watches.set(pins.map(({ comment, found }) => [comment.id, found]));
  }
}
