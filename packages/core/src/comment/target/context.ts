import * as v from 'valibot';
import { hint, numberSchema, textSchema } from './scalars.ts';

const schemeSchema = v.picklist(['light', 'dark']);
// Valibot takes a list for a record with the keys 0, 1, 2.
const stylesSchema = v.pipe(
  v.record(v.string(), textSchema),
  v.check((styles) => !(0 in styles)),
);
const placeEntries = {
  file: textSchema,
  line: hint(numberSchema),
  column: hint(numberSchema),
  component: hint(textSchema),
};

/** What tells an agent where to look. */
export const contextEntries = {
  commit: hint(textSchema),
  dirty: hint(v.boolean()),
  source: hint(
    v.looseObject({
      ...placeEntries,
      /** The element's own place is not known, and this is the nearest one around it. */
      ancestor: hint(v.boolean()),
      /** Where `component` is used, then where that user is. */
      usedAt: hint(v.array(v.looseObject(placeEntries))),
    }),
  ),
  /** What the browser asked for. */
  colorScheme: hint(schemeSchema),
  /** What the page showed, if that was the other one. */
  pageScheme: hint(schemeSchema),
  styles: hint(stylesSchema),
};
