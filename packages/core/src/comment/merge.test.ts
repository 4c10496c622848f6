import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COMMENT_TYPES, STATUSES } from '../shared/vocabulary.ts';
import { canonicalJson } from '../text/hash.ts';
import { applyPatch } from '../workspace/applyPatch.ts';
import { createCommentFile, withFields } from './edit.ts';
import { merge } from './merge.ts';
import { isTombstone, parseCommentFile, toComment } from './parse.ts';
import { stampEdits } from './stampEdits.ts';
import { replyKey } from './thread.ts';
import { tombstoneOf } from './tombstone.ts';

const ID = 'c-41be07d2a9';
const CREATED = '2026-03-02T09:00:00Z';
const BASE = createCommentFile(
  {
    id: ID,
    type: 'task',
    author: 'pm@example.test',
    branch: 'main',
    created: CREATED,
    status: 'open',
    target: { url: '/plans', selector: '#buy', text: 'Buy now' },
  },
  'Use the brand colour.',
);

const at = (minute) => Date.parse(CREATED) + minute * 60_000;
const edit = (file, patch, minute = 1) =>
  applyPatch(file, patch, { author: 'dev@example.test', ai: false }, at(minute));
const reply = (file, body, minute) => edit(file, { reply: { body } }, minute);
const remove = (file, minute = 9) => tombstoneOf(ID, file, at(minute));
const byHand = (file, from, to) => parseCommentFile(file.text.replace(from, to));
const repliesOf = (thread) => thread.replies.map(({ body }) => body);

/** What people see of a file, read afresh from its text. */
function threadOf({ text }) {
  const file = parseCommentFile(text);
  return isTombstone(file) ? 'deleted' : toComment(ID, file);
}

function mergeBothWays(base, a, b) {
  const thread = threadOf(merge(base, a, b));
  expect(threadOf(merge(base, b, a))).toEqual(thread);
  return thread;
}

describe.each([
  ['with a base', BASE],
  ['with no base', null],
])('%s', (_name, base) => {
  const merged = (a, b) => mergeBothWays(base, a, b);

  test('replies are united in time order, identical ones once', () => {
    const shared = reply(BASE, 'Both', 1);
    const thread = merged(reply(reply(shared, 'Second', 2), 'Fourth', 4), reply(shared, 'Third', 3));
    expect(repliesOf(thread)).toEqual(['Both', 'Second', 'Third', 'Fourth']);
  });

  test('the same words said twice are two replies', () => {
    expect(repliesOf(merged(reply(BASE, 'Yes', 1), reply(BASE, 'Yes', 2)))).toEqual(['Yes', 'Yes']);
  });

  test('the status comes from the side that changed it', () => {
    expect(merged(edit(BASE, { status: 'blocked' }, 1), reply(BASE, 'Later', 5)).status).toBe('blocked');
  });

  test('of two status changes the later wins, even over a higher rank', () => {
    const thread = merged(edit(BASE, { status: 'resolved' }, 1), edit(BASE, { status: 'in-progress' }, 2));
    expect(thread).toMatchObject({ status: 'in-progress', statusAt: '2026-03-02T09:02:00Z' });
  });

  test.each([
    ['resolved', 'wontfix'],
    ['wontfix', 'ready-for-review'],
    ['ready-for-review', 'blocked'],
    ['blocked', 'in-progress'],
    ['in-progress', 'open'],
  ])('on a tie %s beats %s', (winner, loser) => {
    const set = (status) => withFields(BASE, { status, statusAt: '2026-03-02T09:05:00Z' });
    expect(merged(set(winner), set(loser)).status).toBe(winner);
  });

  test('each other field comes from the side that changed it, and the target moves as a whole', () => {
    const target = { url: '/pricing', selector: '#order' };
    const thread = merged(edit(BASE, { type: 'question', body: 'Which colour?' }), edit(BASE, { target }));
    expect(thread).toMatchObject({
      type: 'question',
      body: 'Which colour?',
      previousTarget: BASE.fields.target,
    });
    expect(thread.target).toEqual(target);
    expect(thread.conflicts).toBeUndefined();
  });

  test('an unknown key from either side is kept', () => {
    const { fields } = merge(base, withFields(BASE, { ticket: 'A-1' }), withFields(BASE, { due: 'soon' }));
    expect(fields).toMatchObject({ ticket: 'A-1', due: 'soon' });
  });

  test('the descendant wins, whatever the clocks say, and also where it restores the first wording', () => {
    const second = edit(BASE, { body: 'Second' }, 5);
    for (const body of ['Third', BASE.thread.body]) {
      const thread = merged(second, edit(second, { body }, 1));
      expect([thread.body, thread.conflicts]).toEqual([body, undefined]);
    }
  });

  test.each([
    ['body', 'Make it red.', 'Make it blue.'],
    ['target', { url: '/a', text: 'A' }, { url: '/b', selector: '#b' }],
  ])('a %s changed on both sides keeps both, until someone chooses', (field, one, other) => {
    const [a, b] = [edit(BASE, { [field]: one }), edit(BASE, { [field]: other })];
    const thread = merged(a, b);
    expect(thread.conflicts).toMatchObject([{ field }]);
    expect([thread[field], thread.conflicts[0].value]).toEqual(expect.arrayContaining([one, other]));

    const chosen = edit(merge(base, a, b), { [field]: one }, 2);
    for (const stale of [a, b, merge(base, b, a)]) {
      const settled = merged(chosen, stale);
      expect([settled[field], settled.conflicts]).toEqual([one, undefined]);
    }
  });

  test('the same change on both sides is no conflict', () => {
    const a = edit(edit(BASE, { body: 'Draft' }), { body: 'Final' });
    const thread = merged(a, edit(BASE, { body: 'Final' }));
    expect([thread.body, thread.conflicts]).toEqual(['Final', undefined]);
  });

  test('two re-pins that end at one target agree on the previous one', () => {
    const via = (url) => edit(edit(BASE, { target: { url } }), { target: { url: '/end' } });
    expect(['/a', '/b']).toContain(merged(via('/a'), via('/b')).previousTarget.url);
  });

  test('neither an older copy nor a status change brings a deleted comment back', () => {
    const seen = reply(edit(BASE, { body: 'Reworded' }), 'Seen', 2);
    for (const copy of [BASE, seen, edit(seen, { status: 'resolved' }, 20)]) {
      expect(merged(remove(seen), copy)).toBe('deleted');
    }
  });

  test('a reply or an edit made meanwhile revives it, and a second delete holds', () => {
    const replied = reply(BASE, 'Meanwhile', 2);
    expect(repliesOf(merged(remove(BASE), replied))).toEqual(['Meanwhile']);
    expect(merged(remove(BASE), edit(BASE, { body: 'Reworded' })).body).toBe('Reworded');
    expect(merged(remove(merge(base, remove(BASE), replied)), replied)).toBe('deleted');
  });

  test('a type that lost to another does not bring a deleted comment back', () => {
    const [a, b] = [edit(BASE, { type: 'question' }), edit(BASE, { type: 'discussion' })];
    for (const copy of [a, b]) expect(merged(remove(merge(base, a, b)), copy)).toBe('deleted');
  });

  test('a tombstone holds no text, so a reply that only the deleter had stays deleted', () => {
    const tombstone = remove(reply(BASE, 'Only the deleter had this', 1));
    expect(tombstone.text).not.toMatch(/brand colour|deleter/);
    expect(repliesOf(merged(tombstone, reply(BASE, 'Meanwhile', 2)))).toEqual(['Meanwhile']);
  });
});

test('a base tells which side an unstamped edit by hand is on', () => {
  const base = edit(BASE, { status: 'resolved' }, 1);
  const edited = byHand(byHand(byHand(base, 'resolved', 'open'), 'brand', 'accent'), 'main', 'next');
  const thread = mergeBothWays(base, edited, reply(base, 'Thanks', 2));
  expect(thread).toMatchObject({ status: 'open', body: 'Use the accent colour.', branch: 'next' });
  expect([repliesOf(thread), thread.conflicts]).toEqual([['Thanks'], undefined]);
});

test('a merge keeps the YAML comments and line ends of our side', () => {
  const ours = parseCommentFile(
    BASE.text.replace('type: task', 'type: task # mine').replaceAll('\n', '\r\n'),
  );
  const { text } = merge(null, ours, edit(reply(BASE, 'Done', 1), { status: 'resolved' }));
  expect(text).toContain('type: task # mine\r\n');
  expect(text).not.toMatch(/[^\r]\n/);
});

const RUNS = { seed: 20260302, numRuns: 100 };

// Few values and few instants, so that ties, equal edits and edits that restore a value are common.
const minute = fc.integer({ min: 1, max: 4 });
const patch = fc.oneof(
  fc.record({ reply: fc.record({ body: fc.constantFrom('Yes', 'No', 'A rule:\n\n---\n**reply** — x') }) }),
  fc.record({ status: fc.constantFrom(...STATUSES) }),
  fc.record({ body: fc.constantFrom('Red', 'Blue\non two lines', BASE.thread.body) }),
  fc.record({ type: fc.constantFrom(...COMMENT_TYPES) }),
  fc.record({ target: fc.constantFrom({ url: '/a' }, { url: '/b', text: '0123' }, BASE.fields.target) }),
);
const change = fc.oneof(
  { weight: 8, arbitrary: fc.record({ patch, minute }) },
  { weight: 1, arbitrary: fc.record({ branch: fc.constantFrom('main', 'next', 'old'), minute }) },
);
const deletion = fc.record({ deletes: fc.constant(true), minute });

function applyChange(file, { patch, branch, deletes, minute }) {
  if (isTombstone(file)) return file;
  if (deletes) return remove(file, minute);
  return patch ? edit(file, patch, minute) : stampEdits(file, withFields(file, { branch }), at(minute));
}

/** Three copies of a base that has a past of its own. Each changes, and now and then takes in another. */
function copiesAfter(step) {
  const who = fc.nat(2);
  const takesIn = fc.record({ from: who });
  const steps = fc.array(
    fc.tuple(who, fc.oneof({ weight: 4, arbitrary: step }, { weight: 1, arbitrary: takesIn })),
    {
      minLength: 3,
      maxLength: 12,
      size: 'max',
    },
  );
  return fc.tuple(fc.array(change, { maxLength: 2 }), steps, fc.boolean()).map(([past, steps, hasBase]) => {
    const base = past.reduce(applyChange, BASE);
    const copies = [base, base, base];
    for (const [who, step] of steps) {
      copies[who] =
        'from' in step ? merge(null, copies[who], copies[step.from]) : applyChange(copies[who], step);
    }
    return {
      origin: base,
      base: hasBase ? base : null,
      copies,
      [fc.toStringMethod]: () => fc.stringify({ past, steps, hasBase }),
    };
  });
}

const edited = copiesAfter(change);
const editedOrDeleted = copiesAfter(
  fc.oneof({ weight: 5, arbitrary: change }, { weight: 1, arbitrary: deletion }),
);

function holdsFor(arbitrary, check) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    RUNS,
  );
}

/** The three ways to pick the pair that meets first. The order within a pair has its own property. */
function everyGrouping(base, [a, b, c]) {
  return [
    merge(base, merge(base, a, b), c),
    merge(base, a, merge(base, b, c)),
    merge(base, merge(base, c, a), b),
  ].map(threadOf);
}

describe('for any copies of a comment', () => {
  test('the order of the two sides does not matter', () => {
    holdsFor(editedOrDeleted, ({ base, copies: [a, b] }) => mergeBothWays(base, a, b));
  });

  test('merging again changes not a byte', () => {
    holdsFor(editedOrDeleted, ({ base, copies: [a, b] }) => {
      const merged = merge(base, a, b);
      for (const again of [a, b, merge(base, b, a)]) {
        expect(merge(base, merged, again).text).toBe(merged.text);
        expect(threadOf(merge(base, again, merged))).toEqual(threadOf(merged));
      }
    });
  });

  test('the grouping does not matter', () => {
    holdsFor(edited, ({ base, copies }) => {
      const [first, ...others] = everyGrouping(base, copies);
      expect(others).toEqual([first, first]);
    });
  });

  // Other keys, such as `branch`, share one stamp, so for them a base does tell more.
  test('a base makes no difference to replies, status, body, type and target', () => {
    holdsFor(editedOrDeleted, ({ origin, copies: [a, b] }) => {
      const mergedOn = (base) => threadOf(withFields(merge(base, a, b), { branch: undefined }));
      expect(mergedOn(null)).toEqual(mergedOn(origin));
    });
  });

  test('a copy that is only older adds nothing', () => {
    holdsFor(editedOrDeleted, ({ origin, copies: [a] }) => expect(merge(null, a, origin).text).toBe(a.text));
  });

  test('every reply is kept, once and in time order', () => {
    holdsFor(edited, ({ base, copies }) => {
      const spell = ({ created, body }) => `${Date.parse(created)} ${body}`;
      const written = new Set(copies.flatMap((copy) => threadOf(copy).replies.map(spell)));
      const { replies } = threadOf(copies.reduce((a, b) => merge(base, a, b)));
      expect(replies.map(spell).sort()).toEqual([...written].sort());
      const times = replies.map(({ created }) => Date.parse(created));
      expect(times).toEqual(times.toSorted((a, b) => a - b));
    });
  });

  test('nobody is asked to choose between equal values', () => {
    holdsFor(edited, ({ base, copies }) => {
      const { body, target, conflicts = [] } = threadOf(copies.reduce((a, b) => merge(base, a, b)));
      const choices = [body, target, ...conflicts.map(({ value }) => value)].map(canonicalJson);
      expect(choices).toEqual([...new Set(choices)]);
    });
  });

  test('a delete holds against every copy that the deleter had taken in', () => {
    holdsFor(edited, ({ base, copies }) => {
      const tombstone = remove(copies.reduce((a, b) => merge(base, a, b)));
      for (const copy of copies) expect(threadOf(merge(base, tombstone, copy))).toBe('deleted');
    });
  });

  // What a deleter had seen is gone from their copy, so whether it returns depends on who meets first.
  test('with deletes, the grouping matters only for what a deleter had seen', () => {
    holdsFor(editedOrDeleted, ({ base, copies }) => {
      const seen = copies.flatMap(({ fields }) => fields.seenAtDelete ?? []);
      const unseen = (replies) => replies.filter((reply) => !seen.includes(replyKey(reply)));
      const [first, ...others] = everyGrouping(base, copies).map((thread) =>
        thread === 'deleted' ? thread : { status: thread.status, replies: unseen(thread.replies) },
      );
      expect(others).toEqual([first, first]);
      const owed = unseen(copies.flatMap((copy) => threadOf(copy).replies ?? []));
      expect(first.replies ?? []).toEqual(expect.arrayContaining(owed));
    });
  });

  test('copies that go on exchanging end alike, deletes or not', () => {
    holdsFor(editedOrDeleted, ({ base, copies }) => {
      const remote = copies.reduce((a, b) => merge(base, a, b));
      const settled = copies.reduce((a, b) => merge(null, a, b), remote);
      for (const copy of copies) expect(threadOf(merge(null, copy, settled))).toEqual(threadOf(settled));
    });
  });
});

test('an older copy brings back neither an ended claim nor the agent that had it before', () => {
  const byAgent = (file, author, status, minute) =>
    applyPatch(file, { status }, { author, ai: true }, at(minute));
  const claimed = byAgent(BASE, 'second-in-order', 'in-progress', 1);
  for (const later of [
    byAgent(claimed, 'any', 'blocked', 2),
    byAgent(claimed, 'first-in-order', 'in-progress', 2),
    remove(claimed),
  ]) {
    expect(merge(null, later, claimed)).toBe(later);
    expect(merge(null, claimed, later).fields).toEqual(later.fields);
  }
});
