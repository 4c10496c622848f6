import type { Suggestion } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import type { PageRoot } from '../host/pageRoots.ts';
import { isStyleProperty } from './properties.ts';
import { retyped, textPiecesOf, wordingOf } from './textPieces.ts';

function pathTo(element: Element): string {
  const parent = element.parentElement;
  if (element === element.ownerDocument.documentElement) return ':root';
  const position = [...(element.parentNode?.children ?? [])].indexOf(element) + 1;
  return `${parent ? pathTo(parent) : ':host'}>${CSS.escape(element.localName)}:nth-child(${position})`;
}

/**
 * Shows changes on an element and takes them back. Frameworks hold on to their nodes and own their attributes, so
 * no node is added or removed and no attribute set: styles come from a sheet, and text nodes only change their data.
 */
export class Preview {
  #element: Element;
  #parent: ParentNode | null = null;
  #path: string;
  #wording: string;
  #changes: Suggestion = [];
  #frame = 0;
  readonly #root: PageRoot;
  readonly #sheet: CSSStyleSheet;
  /** What the app last put into each node that now says something else. */
  readonly #originals = new Map<Node, string>();
  readonly #observer = new MutationObserver(guarded((records: MutationRecord[]) => this.#follow(records)));

  constructor(element: Element) {
    this.#element = element;
    this.#path = pathTo(element);
    this.#wording = wordingOf(element);
    this.#root = element.isConnected ? (element.getRootNode() as PageRoot) : document;
    // A sheet can be adopted only in the document whose window made it.
    const view = (this.#root.ownerDocument ?? this.#root).defaultView ?? window;
    this.#sheet = new view.CSSStyleSheet();
    this.#root.adoptedStyleSheets = [...this.#root.adoptedStyleSheets, this.#sheet];
    this.#observer.observe(this.#root, { subtree: true, childList: true, characterData: true });
  }

  show(changes: Suggestion): void {
    this.#changes = changes;
    this.#follow(this.#observer.takeRecords());
    cancelAnimationFrame(this.#frame);
    for (const [node, original] of this.#originals) node.nodeValue = original;
    this.#originals.clear();
    this.#findElement();
    this.#showStyles();
    this.#showText();
    this.#observer.takeRecords();
  }

  end(): void {
    this.show([]);
    // Styles settle while transitions are still off, so the page is back at once.
    this.#element.getBoundingClientRect();
    this.#observer.disconnect();
    this.#root.adoptedStyleSheets = this.#root.adoptedStyleSheets.filter((each) => each !== this.#sheet);
  }

  #follow(records: MutationRecord[]): void {
    if (!records.length) return;
    // What the app wrote meanwhile is newer than what was kept.
    for (const { target } of records) this.#originals.delete(target);
    // Not at once: an app that guards its text would answer, and the two would never yield.
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(guarded(() => this.show(this.#changes)));
  }

  /** An app may replace the node with its twin on every render. */
  #findElement(): void {
    if (!this.#element.isConnected) this.#element = this.#twin() ?? this.#element;
    if (!this.#element.isConnected) return;
    this.#parent = this.#element.parentNode;
    this.#path = pathTo(this.#element);
    this.#wording = wordingOf(this.#element);
  }

  /** In the same place, or else the only one of its kind among the siblings. */
  #twin(): Element | undefined {
    const isAlike = (each: Element): boolean =>
      each.localName === this.#element.localName && wordingOf(each) === this.#wording;
    const inPlace = this.#root.querySelector(this.#path);
    if (inPlace && isAlike(inPlace)) return inPlace;
    const siblings = [...(this.#parent?.children ?? [])].filter(isAlike);
    return siblings.length === 1 ? siblings[0] : undefined;
  }

  #showStyles(): void {
    // Important rules in a layer outrank the app's inline styles and its important rules outside layers.
    this.#sheet.replaceSync(`@layer{${this.#path}{transition:none!important}}`);
    if (!this.#element.isConnected) return;
    const { style } = (this.#sheet.cssRules[0] as CSSLayerBlockRule).cssRules[0] as CSSStyleRule;
    for (const { property, after } of this.#changes) {
      if (isStyleProperty(property)) style.setProperty(property, after, 'important');
    }
  }

  #showText(): void {
    const wording = this.#changes.find(({ property }) => property === 'text')?.after;
    if (wording === undefined) return;
    const pieces = textPiecesOf(this.#element);
    const texts = retyped(
      pieces.map(({ text }) => text),
      wording,
    );
    pieces.forEach(({ node, text }, index) => {
      if (texts[index] === text) return;
      this.#originals.set(node, node.data);
      node.data = texts[index] ?? '';
    });
  }
}
