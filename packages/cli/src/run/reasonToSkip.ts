import { type Comment, excerpt } from '@margo/core';
import type { Ledger } from './Ledger.ts';

export interface Gate {
  /** In lower case: the local user's address and the roster's. */
  trusted: Set<string>;
  ledger: Ledger;
  maxTries: number;
}

/** Why a comment that waits for an agent does not start one by itself. */
export function reasonToSkip(comment: Comment, { trusted, ledger, maxTries }: Gate): string | undefined {
  const people = [comment, ...comment.replies].filter(({ ai }) => !ai);
  if (people.length === 0) return "it is an agent's comment, and no person has replied";
  // The whole thread goes into the brief, so everyone in it counts.
  const stranger = people.find(({ author }) => !trusted.has(author.toLowerCase()));
  if (stranger)
    return `${excerpt(stranger.author) || 'an unknown author'} is not on the roster in .margo/config.json`;
  if (ledger.hasHandled(comment)) return 'it was handed over as it stands; a reply makes it new';
  return ledger.triesOn(comment) >= maxTries ? `it has reached --max-tries (${maxTries})` : undefined;
}
