import * as v from 'valibot';
import { statusSchema, typeSchema } from '../comment/schema.ts';

const WHOLE_NUMBER = 'give a whole number from 1 up';

export const listQuerySchema = v.object({
  url: v.optional(v.string()),
  pinsOn: v.optional(v.string()),
  unplaced: v.optional(v.boolean('give true or false')),
  status: v.optional(v.array(statusSchema)),
  type: v.optional(typeSchema),
  author: v.optional(v.string()),
  branch: v.optional(v.string()),
  waitingFor: v.optional(v.string()),
  q: v.optional(v.string()),
  limit: v.optional(v.pipe(v.number(WHOLE_NUMBER), v.integer(WHOLE_NUMBER), v.minValue(1, WHOLE_NUMBER))),
  cursor: v.optional(
    v.pipe(v.string(), v.regex(/^-?\d+\.[\w-]+$/, 'give the nextCursor of an earlier reply')),
  ),
});
