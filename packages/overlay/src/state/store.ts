import {
  type Comment,
  type GitState,
  type Person,
  type Problem,
  pageKey,
  type Target,
} from '@margo/core/shared';
import type { Located, Place } from '../anchor/kinds/place.ts';
import { guarded } from '../guarded.ts';

export type Panel =
  | { kind: 'picker'; repinId?: string }
  | { kind: 'composer'; place: Place }
  | { kind: 'thread'; id: string; fromInbox?: boolean; keepsScroll?: boolean; browsing?: boolean }
  | { kind: 'inbox' }
  | { kind: 'help' }
  | { kind: 'settings' }
  | { kind: 'sharing' };

export interface State {
  /** Those of this page and the thread that is open, newest first. The inbox fetches its own. */
  comments: Comment[];
  /** Unresolved comments on all pages. */
  openCount: number;
  /** Goes up when a comment on any page may have changed. */
  revision: number;
  problems: Problem[];
  loaded: boolean;
  unreachable: boolean;
  me: Person | null;
  git: GitState | null;
  /** The `pageKey` of the page that is showing. */
  page: string;
  /** Where each comment of this page is now, by id. */
  anchors: Map<string, Located>;
  panel: Panel | null;
  /** What a click would pick now. */
  pick: Place | undefined;
  /** A part of margo could not be fetched; browsers do not retry a failed import. */
  loadFailed: boolean;
  hoveredId: string | null;
  showResolved: boolean;
  /** A suggested edit is showing on the page, so pins must not be judged by what the page says now. */
  isPreviewing: boolean;
}

const current: State = {
  comments: [],
  openCount: 0,
  revision: 0,
  problems: [],
  loaded: false,
  unreachable: false,
  me: null,
  git: null,
  page: '',
  anchors: new Map(),
  panel: null,
  pick: undefined,
  loadFailed: false,
  hoveredId: null,
  showResolved: false,
  isPreviewing: false,
};
export const state: Readonly<State> = current;

const subscribers: (() => void)[] = [];
let notifying = false;

export function subscribe(subscriber: () => void): void {
  subscribers.push(guarded(subscriber));
}

/** Tells subscribers once for each burst of changes. Without a change, it announces state that a panel keeps itself. */
export function update(change: Partial<State> = {}): void {
  Object.assign(current, change);
  if (notifying) return;
  notifying = true;
  queueMicrotask(() => {
    notifying = false;
    for (const subscriber of subscribers) subscriber();
  });
}

export function commentById(id: string): Comment | undefined {
  return state.comments.find((comment) => comment.id === id);
}

export function isMe(address: string): boolean {
  return address.toLowerCase() === state.me?.email.toLowerCase();
}

export function isOnThisPage(target: Target | null | undefined): boolean {
  return !!target?.url && pageKey(target.url) === state.page;
}
