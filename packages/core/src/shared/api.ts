import type { Suggestion, Target } from '../comment/schema.ts';
import type { CommentType, Role, Status } from './vocabulary.ts';

export interface Reply {
  /** An e-mail address, or the model's name when `ai` is set. */
  author: string;
  role?: string;
  ai: boolean;
  /** ISO 8601 in UTC, or empty when the file does not say. */
  created: string;
  body: string;
}

/** The other side of an edit that two people made at once. */
export type Conflict =
  { field: 'body'; revision: string; value: string } | { field: 'target'; revision: string; value: Target };

export interface Comment {
  id: string;
  type: CommentType;
  status: Status;
  statusAt?: string;
  /** The agent that is at work on it. Only while it is `in-progress`. */
  claimedBy?: string;
  /** An e-mail address, the model's name when `ai` is set, or empty when the file does not say. */
  author: string;
  ai?: boolean;
  authorName?: string;
  role?: Role;
  branch?: string;
  /** ISO 8601 in UTC, or empty when the file does not say. */
  created: string;
  target: Target | null;
  previousTarget?: Target;
  body: string;
  /** Exact values that the author tried on the page. */
  suggestion?: Suggestion;
  replies: Reply[];
  /** The addresses of those who agree. */
  plusOnes?: string[];
  conflicts?: Conflict[];
}

export interface Problem {
  /** Relative to the app's folder. */
  file: string;
  message: string;
}

export interface ListQuery {
  /** Compared by `pageKey`. */
  url?: string;
  /** Like `url`, and also those that were on that page before a re-pin. */
  pinsOn?: string;
  /** Only the comments that are on no page. */
  unplaced?: boolean;
  status?: Status[];
  type?: CommentType;
  /** An e-mail address. */
  author?: string;
  branch?: string;
  /** An e-mail address; see `isWaitingFor`. */
  waitingFor?: string;
  q?: string;
  limit?: number;
  cursor?: string;
}

export interface ListResult {
  /** Newest first. */
  comments: Comment[];
  problems: Problem[];
  /** Present when `limit` cut the list short. */
  nextCursor?: string;
}

/** What a list would hold, as counts. */
export interface Outline {
  total: number;
  /** The page with the newest comment first, `limit` at most. `url` is a `pageKey`, or null for comments on no page. */
  pages: { url: string | null; count: number }[];
  branches: string[];
  problems: Problem[];
}

/**
 * Where the commit that answers a comment is: in the code that runs here, only in a newer or another
 * version, or nowhere that this clone knows of (not made, not pushed, or not fetched yet).
 */
export type FixState = { place: 'here' | 'elsewhere'; commit: string } | { place: 'unknown' };

export interface Person {
  email: string;
  name: string;
  role?: Role;
}

/** All that a read-only preview knows. In place of e-mail addresses it has made-up ids. */
export interface Snapshot {
  comments: Comment[];
  people: Person[];
}

export type SyncState = 'synced' | 'pending' | 'offline' | 'rejected' | 'paused' | 'conflict' | 'local-only';

/** Why the state is what it is, for clients that bring their own words. */
export type SyncReason =
  // local-only
  | 'no-repository'
  | 'no-remote'
  // paused
  | 'operation'
  | 'detached'
  | 'locked'
  | 'no-upstream'
  | 'other-upstream'
  | 'no-identity'
  | 'ignored'
  | 'staged'
  | 'bad-config'
  | 'auto-commit-off'
  | 'auto-push-off'
  | 'behind'
  | 'git-failed'
  // offline
  | 'unreachable'
  // rejected
  | 'login'
  | 'protected'
  | 'refused';

export interface SyncStatus {
  state: SyncState;
  /** How many files hold changes that have not reached the team. */
  pending: number;
  /** The ids of the comments among them. */
  unsent: string[];
  reason?: SyncReason;
  /** What is going on and what to do, for a developer. */
  message?: string;
  /** Git's own words, free of credentials. */
  detail?: string;
  /** Unsent changes that were made on other branches; `branch` is null for a detached HEAD. */
  elsewhere?: { branch: string | null; pending: number }[];
}

export interface GitState {
  /** Null without a repository and on a detached HEAD. */
  branch: string | null;
  /** Null when it cannot be told. */
  defaultBranch: string | null;
  commit: string | null;
  dirty: boolean;
  ahead: number;
  behind: number;
  /** Present when the upstream has code that this clone lacks; `POST update` gets it if `canUpdate`. */
  newerVersion?: { canUpdate: boolean };
  sync: SyncStatus;
}

/** The JSON in the `data` of each server-sent event. */
export type ServerEvent =
  | { type: 'comment'; comment: Comment }
  | { type: 'removed'; id: string }
  | { type: 'problems'; problems: Problem[] }
  | { type: 'git-state'; state: GitState };
