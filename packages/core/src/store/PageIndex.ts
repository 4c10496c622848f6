import type { Comment } from '../shared/api.ts';
import { pageKey } from '../shared/pageKey.ts';

/** Comments by the page that one of their targets names. */
export class PageIndex {
  readonly #field: 'target' | 'previousTarget';
  readonly #pages = new Map<string, Set<Comment>>();

  constructor(field: 'target' | 'previousTarget') {
    this.#field = field;
  }

  /** Takes an address or a `pageKey`, which must not be decoded a second time. */
  on(url: string): Iterable<Comment> {
    return this.#pages.get(url) ?? this.#pages.get(pageKey(url)) ?? [];
  }

  #remove(page: string, comment: Comment): void {
    const comments = this.#pages.get(page);
    comments?.delete(comment);
    if (comments?.size === 0) this.#pages.delete(page);
  }

  replace(old: Comment | undefined, comment: Comment | null): void {
    const oldUrl = old?.[this.#field]?.url;
    if (old && oldUrl) this.#remove(pageKey(oldUrl), old);
    const url = comment?.[this.#field]?.url;
    if (!comment || !url) return;
    const page = pageKey(url);
    this.#pages.set(page, (this.#pages.get(page) ?? new Set()).add(comment));
  }
}
