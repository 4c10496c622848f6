import * as v from 'valibot';
import { ROLES, type Role } from '../shared/vocabulary.ts';
import { KeyError } from '../text/KeyError.ts';
import { parseInAnySpelling } from '../text/parseInAnySpelling.ts';
import { foldWord } from '../text/spelling.ts';
import { blamingLine, FormatError } from './FormatError.ts';
import { type FrontMatter, frontMatterData, lineOfKey } from './frontMatter.ts';
import { statusSchema, suggestionSchema, targetSchema, typeSchema } from './schema.ts';
import { hint, textSchema } from './target/scalars.ts';
import { parseTime } from './time.ts';

const revisionSchema = v.pipe(v.string(), v.regex(/^\d+-[0-9a-f]+$/, 'margo writes this value; restore it'));
const stampSchema = v.optional(
  v.object({ id: revisionSchema, replaces: v.optional(v.array(revisionSchema), []) }),
);

const fieldsSchema = v.looseObject({
  type: v.optional(typeSchema, 'task'),
  status: v.optional(statusSchema, 'open'),
  statusAt: v.optional(textSchema),
  claimedBy: hint(textSchema),
  author: v.optional(textSchema, ''),
  ai: hint(v.boolean()),
  authorName: v.optional(textSchema),
  role: v.optional(textSchema),
  branch: v.optional(textSchema),
  created: v.optional(textSchema),
  editedAt: v.optional(textSchema),
  target: v.optional(targetSchema),
  previousTarget: v.optional(targetSchema),
  suggestion: v.optional(suggestionSchema),
  revisions: v.optional(v.object({ body: stampSchema, type: stampSchema, target: stampSchema })),
  conflicts: v.optional(
    v.array(
      v.variant('field', [
        v.object({ field: v.literal('body'), revision: revisionSchema, value: textSchema }),
        v.object({ field: v.literal('target'), revision: revisionSchema, value: targetSchema }),
      ]),
    ),
  ),
  deletedAt: v.optional(textSchema),
  seenAtDelete: v.optional(v.array(textSchema)),
});
export type Fields = v.InferOutput<typeof fieldsSchema>;

const TIME_KEYS = ['created', 'statusAt', 'editedAt', 'deletedAt'] as const;

export function knownRole(written: string | undefined): Role | undefined {
  return ROLES.find((role) => role === foldWord(written));
}

export function readFields(front: FrontMatter, text: string): Fields {
  const written = frontMatterData(front, text);
  // Some formatters do this. Read as it stands, the comment would lose its pin, and that would be sent to the team.
  if (written.target === null && 'url' in written) {
    throw new FormatError(
      lineOfKey(front, text, ['url']),
      'the keys below target: have lost their indentation; restore it',
    );
  }
  const fields = blamingLine(
    (error) => lineOfKey(front, text, KeyError.pathOf(error)),
    () => parseInAnySpelling(fieldsSchema, written),
  );
  for (const key of TIME_KEYS) {
    const time = fields[key];
    if (!time) continue;
    fields[key] = blamingLine(
      () => lineOfKey(front, text, [key]),
      () => parseTime(time),
    );
  }
  return fields;
}
