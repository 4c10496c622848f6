import * as v from 'valibot';
import { numberSchema, optionalText, textSchema } from './scalars.ts';

/** What finds the element again. */
export const elementEntries = {
  selector: optionalText,
  text: optionalText,
  role: optionalText,
  viewport: v.optional(v.looseObject({ w: numberSchema, h: numberSchema })),
  coords: v.optional(v.looseObject({ x: numberSchema, y: numberSchema })),
  viewContext: v.optional(
    v.looseObject({
      panel: v.optional(
        v.looseObject({
          role: optionalText,
          id: optionalText,
          labelledBy: optionalText,
          label: optionalText,
        }),
      ),
      state: v.optional(v.record(v.string(), textSchema)),
      nearestHeading: optionalText,
    }),
  ),
};
