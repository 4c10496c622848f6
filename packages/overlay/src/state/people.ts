import type { Person } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { request } from './request.ts';
import { update } from './store.ts';

/** No event tells of a change to the roster, so a list that is older than this is fetched again when it is used. */
const FRESH_FOR_MS = 60_000;

let known: Person[] = [];
let askedAt = 0;

const load = guarded(async () => {
  askedAt = Date.now();
  known = (await request<{ people: Person[] }>('GET', 'people')).people;
  update();
});

/** The roster and everyone who has written. Empty until the first answer, which renders again. */
export function people(): Person[] {
  if (Date.now() - askedAt > FRESH_FOR_MS) load();
  return known;
}

export function personOf(email: string): Person | undefined {
  return people().find((person) => person.email.toLowerCase() === email.toLowerCase());
}
