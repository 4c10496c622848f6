import * as v from 'valibot';
import { optionalText, textSchema } from './scalars.ts';

const gapEndSchema = v.looseObject({ selector: optionalText, text: optionalText, role: optionalText });

/** What makes a pin something other than a whole element. */
export const kindEntries = {
  textAnchor: v.optional(v.looseObject({ phrase: textSchema, before: optionalText, after: optionalText })),
  gapAnchor: v.optional(
    v.looseObject({
      first: gapEndSchema,
      second: gapEndSchema,
      axis: v.optional(v.picklist(['vertical', 'horizontal']), 'vertical'),
    }),
  ),
};
