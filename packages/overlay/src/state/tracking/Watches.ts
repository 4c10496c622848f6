import type { Located, Place } from '../../anchor/kinds/place.ts';
import { heirOf, type Lineage, lineageOf } from './heirOf.ts';
import { parentOf, scopesOf, signatureOf } from './scopes.ts';

const NUMBERS = /[\d.,:+-]/g;

/** A pin, and what the page was like around it when it was found. */
interface Watch {
  found: Located;
  place: Place;
  scopes: Element[];
  signature: string;
  lineage: Lineage;
  quote: string;
}

function quoteOf(place: Place): string {
  return place.kind === 'text' ? String(place.range) : '';
}

/** Knows which pins a changed node concerns, at a cost that does not grow with the others. */
export class Watches {
  readonly #byId = new Map<string, Watch>();
  readonly #byScope = new Map<Node, { signature: string; ids: Set<string> }>();

  /** Replaces the watches of these pins. One that draws nothing, or is about the whole page, gets none. */
  set(pins: Iterable<[id: string, found: Located | undefined]>): void {
    const read = new Map<Element, string>();
    for (const [id, found] of pins) {
      this.#delete(id);
      const place = found?.place;
      if (!place || place.kind === 'page') continue;
      const scopes = scopesOf(place);
      const signatures = scopes.map((scope) => {
        const signature = read.get(scope) ?? signatureOf(scope);
        read.set(scope, signature);
        this.#byScope.set(scope, {
          signature,
          ids: (this.#byScope.get(scope)?.ids ?? new Set<string>()).add(id),
        });
        return signature;
      });
      const [signature, lineage] = [signatures.join(), lineageOf(place.element)];
      this.#byId.set(id, { found, place, scopes, signature, lineage, quote: quoteOf(place) });
    }
  }

  #delete(id: string): void {
    for (const scope of this.#byId.get(id)?.scopes ?? []) {
      const ids = this.#byScope.get(scope)?.ids;
      if (ids?.delete(id) && !ids.size) this.#byScope.delete(scope);
    }
    this.#byId.delete(id);
  }

  /** The watched scopes around these nodes, each with the nodes in it. */
  #scopesAround(nodes: Set<Node>): Map<Node, Node[]> {
    const scopes = new Map<Node, Node[]>();
    for (const node of nodes) {
      for (let outer: Node | undefined = node; outer; outer = parentOf(outer))
        if (this.#byScope.has(outer)) scopes.get(outer)?.push(node) ?? scopes.set(outer, [node]);
    }
    return scopes;
  }

  /**
   * The pins whose element or row now says something else. Where only numbers differ, a pin comes with the
   * nodes that did it, as those may be live values. Otherwise its list is empty.
   */
  rewrittenBy(written: Set<Node>, altered: Set<Node>): Map<string, Node[]> {
    const rewritten = new Map<string, Node[]>();
    for (const [scope, nodes] of this.#scopesAround(written)) {
      const known = this.#byScope.get(scope);
      if (!known) continue;
      const [before, now] = [known.signature, signatureOf(scope as Element)];
      known.signature = now;
      const isReworded = before.replace(NUMBERS, '') !== now.replace(NUMBERS, '');
      const counters = nodes.filter((node) => altered.has(node));
      for (const id of known.ids) {
        const watch = this.#byId.get(id);
        const earlier = rewritten.get(id);
        const hasLostQuote = watch?.place.element === scope && watch.quote !== quoteOf(watch.place);
        if (isReworded || hasLostQuote || earlier?.length === 0) rewritten.set(id, []);
        else if (before !== now) rewritten.set(id, counters.concat(earlier ?? []));
      }
    }
    return rewritten;
  }

  /** The pins whose element has left the page, each on its identical replacement if it has one. */
  removed(added: Set<Node>): Map<string, Located | undefined> {
    const removed = new Map<string, Located | undefined>();
    for (const [id, { found, place, scopes, signature, lineage }] of this.#byId) {
      if (scopes.every(({ isConnected }) => isConnected)) continue;
      const element = place.kind === 'element' || place.kind === 'area' ? heirOf(lineage, added) : undefined;
      const next = element && { ...place, element };
      const isSame = next && scopesOf(next).map(signatureOf).join() === signature;
      removed.set(id, isSame ? { ...found, element: next.element, place: next } : undefined);
    }
    return removed;
  }
}
