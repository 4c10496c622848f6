import * as v from 'valibot';
import {
  MAX_BODY_LENGTH,
  MAX_DECISION_LENGTH,
  MAX_SUGGESTED_CHANGES,
  MAX_SUGGESTION_LENGTH,
  MAX_TARGET_DEPTH,
  MAX_TARGET_LENGTH,
} from '../limits.ts';
import { COMMENT_TYPES, STATUSES } from '../shared/vocabulary.ts';
import { withoutSecrets } from '../shared/withoutSecrets.ts';
import { contextEntries } from './target/context.ts';
import { elementEntries } from './target/element.ts';
import { kindEntries } from './target/kinds.ts';
import { textSchema } from './target/scalars.ts';

export const ID_PATTERN = /^[A-Za-z0-9_-]{1,64}$/;

export const idSchema = v.pipe(
  v.string(),
  v.regex(ID_PATTERN, 'an id is 1 to 64 letters, digits, "-" or "_", such as c-41be07d2a9'),
);

/** Unknown keys are kept at every level, so a target written by a later release survives an earlier one. */
export const targetSchema = v.looseObject({
  url: v.optional(textSchema, ''),
  ...elementEntries,
  ...kindEntries,
  ...contextEntries,
});
export type Target = v.InferOutput<typeof targetSchema>;

function isWithinDepth(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((inner) => isWithinDepth(inner, levels - 1));
}

// In this order, and `validate` stops at the first fault: JSON.stringify would overflow the stack.
const newTargetSchema = v.pipe(
  targetSchema,
  v.check(
    (target) => isWithinDepth(target, MAX_TARGET_DEPTH),
    `it is nested more than ${MAX_TARGET_DEPTH} levels deep; flatten it`,
  ),
  v.check(
    (target) => JSON.stringify(target).length <= MAX_TARGET_LENGTH,
    `it is longer than ${MAX_TARGET_LENGTH} characters; point at something smaller`,
  ),
  v.forward(
    v.check(
      ({ url }) => /^\/(?![/\\])\P{Cc}*$/u.test(url),
      'give the path of the page, such as /plans?tab=2, without the origin',
    ),
    ['url'],
  ),
  // The overlay does this too, but scripts and agents send targets as well.
  v.transform((target) => ({ ...target, url: withoutSecrets(target.url) })),
);

const bodySchema = v.pipe(
  v.string('give the text as a string'),
  v.check((body) => body.trim() !== '', 'the text is empty; write something first'),
  v.maxLength(MAX_BODY_LENGTH, `the text is longer than ${MAX_BODY_LENGTH} characters; shorten it`),
);
export const typeSchema = v.picklist(COMMENT_TYPES, `use one of ${COMMENT_TYPES.join(', ')}`);
export const statusSchema = v.picklist(STATUSES, `use one of ${STATUSES.join(', ')}`);

/** `property` is `text`, or the name of a CSS property. */
export const suggestionSchema = v.array(
  v.object({ property: textSchema, before: textSchema, after: textSchema }),
);
export type Suggestion = v.InferOutput<typeof suggestionSchema>;

export const newCommentSchema = v.object({
  type: v.optional(typeSchema, 'task'),
  body: bodySchema,
  target: newTargetSchema,
  suggestion: v.optional(
    v.pipe(
      suggestionSchema,
      v.maxLength(MAX_SUGGESTED_CHANGES, `suggest up to ${MAX_SUGGESTED_CHANGES} changes at once`),
      v.check(
        (changes) => JSON.stringify(changes).length <= MAX_SUGGESTION_LENGTH,
        `it is longer than ${MAX_SUGGESTION_LENGTH} characters; suggest less at once`,
      ),
    ),
  ),
});
export type NewComment = v.InferInput<typeof newCommentSchema>;

export const commentPatchSchema = v.pipe(
  v.object({
    status: v.optional(statusSchema),
    reply: v.optional(v.object({ body: bodySchema })),
    decisionSummary: v.optional(
      v.pipe(v.string(), v.maxLength(MAX_DECISION_LENGTH, `keep it under ${MAX_DECISION_LENGTH} characters`)),
    ),
    /** False takes one back. */
    plusOne: v.optional(v.boolean('give true or false')),
    /** Giving `body` or `target` also settles a conflict over it. */
    body: v.optional(bodySchema),
    type: v.optional(typeSchema),
    target: v.optional(newTargetSchema),
  }),
  v.check(
    (patch) => Object.values(patch).some((value) => value !== undefined),
    'nothing to change; give a status, reply, decisionSummary, plusOne, body, type or target',
  ),
);
export type CommentPatch = v.InferInput<typeof commentPatchSchema>;
