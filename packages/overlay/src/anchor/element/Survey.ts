import { indexBy } from './memo.ts';
import { type Entry, type Leaf, outline } from './outline.ts';
import { wordsOf } from './wording.ts';

const EVERY_CHANGE = { subtree: true, childList: true, characterData: true, attributes: true };

const surveys = new WeakMap<Node, Survey>();

/**
 * What one document says, read once and shared by every pin until the DOM changes.
 * It holds nothing about layout, which can change with no mutation to show for it.
 */
export class Survey {
  readonly entries: Entry[];
  readonly leaves: Leaf[];
  readonly byTag: Map<string, Entry[]>;
  readonly byText: Map<string, Leaf[]>;
  /** The document and its open shadow roots. */
  readonly roots: ParentNode[];
  readonly #observer: MutationObserver;
  readonly #words = new Map<string, string[]>();
  readonly #shadowless: Element[] = [];
  #byWord: Map<string, Leaf[]> | undefined;
  #byElement: Map<Element, Entry> | undefined;

  /** The survey of the document that holds this node, as it is now. */
  static of(node: Node): Survey {
    const root = node.getRootNode({ composed: true });
    const known = surveys.get(root);
    if (known && known.#observer.takeRecords().length > 0) known.#forget();
    return surveys.get(root) ?? new Survey(root as Document);
  }

  private constructor(root: Document) {
    const { entries, leaves } = outline(root.documentElement ?? root, root.designMode === 'on');
    this.entries = entries;
    this.leaves = leaves;
    this.byTag = indexBy(entries, ({ tag }) => [tag]);
    this.byText = indexBy(leaves, ({ text }) => [text]);
    this.roots = [root];
    for (const { element } of entries) {
      if (element.shadowRoot) this.roots.push(element.shadowRoot);
      else this.#shadowless.push(element);
    }
    this.#observer = new MutationObserver(() => this.#forget());
    for (const tree of this.roots) this.#observer.observe(tree, EVERY_CHANGE);
    surveys.set(root, this);
  }

  #forget(): void {
    this.#observer.disconnect();
    surveys.delete(this.roots[0] as Node);
  }

  /** No observer hears of a shadow root being attached, and looking for one is too slow to do for every pin. */
  forgetIfShadowAdded(): boolean {
    const isStale = this.#shadowless.some((element) => element.shadowRoot);
    if (isStale) this.#forget();
    return isStale;
  }

  entryOf(element: Element): Entry | undefined {
    this.#byElement ??= new Map(this.entries.map((entry) => [entry.element, entry]));
    return this.#byElement.get(element);
  }

  words(text: string): string[] {
    const words = this.#words.get(text) ?? wordsOf(text);
    this.#words.set(text, words);
    return words;
  }

  leavesWith(word: string): Leaf[] {
    this.#byWord ??= indexBy(this.leaves, ({ text }) => this.words(text));
    return this.#byWord.get(word) ?? [];
  }

  /** A malformed selector is a missing signal, not an error. */
  select(selector: string | undefined): Entry[] {
    try {
      const elements = this.roots.flatMap((root) => [...root.querySelectorAll(selector as string)]);
      return elements.flatMap((element) => this.entryOf(element) ?? []);
    } catch {
      return [];
    }
  }
}
