import * as v from 'valibot';
import { numberSchema, optionalText, textSchema } from './scalars.ts';

/** What tells an agent where to look. */
export const contextEntries = {
  commit: optionalText,
  dirty: v.optional(v.boolean()),
  source: v.optional(
    v.looseObject({
      file: textSchema,
      line: v.optional(numberSchema),
      column: v.optional(numberSchema),
      component: optionalText,
    }),
  ),
};
