import * as v from 'valibot';
import { hint, numberSchema, optionalText, textSchema } from './scalars.ts';

const flagSchema = hint(v.boolean());
const sizeEntries = { w: numberSchema, h: numberSchema };
const pointEntries = { x: numberSchema, y: numberSchema };
const gapEndSchema = v.looseObject({ selector: optionalText, text: optionalText, role: optionalText });

/** What makes a pin something other than a whole element. */
export const kindEntries = {
  /** Where the element was clicked, in fractions of its width and height. */
  spot: hint(v.looseObject(pointEntries)),
  textAnchor: hint(
    v.looseObject({
      phrase: textSchema,
      before: hint(textSchema),
      after: hint(textSchema),
      /** The page had the phrase more than once, so finding it elsewhere proves nothing. */
      repeated: flagSchema,
    }),
  ),
  gapAnchor: hint(
    v.looseObject({
      first: gapEndSchema,
      second: gapEndSchema,
      axis: v.fallback(v.picklist(['vertical', 'horizontal']), 'vertical'),
    }),
  ),
  /** In pixels from the element's top left corner; `of` is the size that the element had. */
  areaAnchor: hint(v.looseObject({ ...pointEntries, ...sizeEntries, of: v.looseObject(sizeEntries) })),
  wholePage: flagSchema,
  /** A person moved the pin off an element that was still there, so `previousTarget` is not what they mean. */
  corrected: flagSchema,
};
