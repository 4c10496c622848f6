import * as v from 'valibot';
import { numberSchema, optionalText, textSchema } from './scalars.ts';

/** A slip in one of these keys costs the pin its shape, never the comment: it is then a pin on its element. */
function forgiving<Schema extends v.GenericSchema>(
  schema: Schema,
): v.SchemaWithFallback<v.OptionalSchema<Schema, undefined>, undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const flagSchema = forgiving(v.boolean());
const sizeEntries = { w: numberSchema, h: numberSchema };
const pointEntries = { x: numberSchema, y: numberSchema };
const gapEndSchema = v.looseObject({ selector: optionalText, text: optionalText, role: optionalText });

/** What makes a pin something other than a whole element. */
export const kindEntries = {
  /** Where the element was clicked, in fractions of its width and height. */
  spot: forgiving(v.looseObject(pointEntries)),
  textAnchor: forgiving(
    v.looseObject({
      phrase: textSchema,
      before: forgiving(textSchema),
      after: forgiving(textSchema),
      /** The page had the phrase more than once, so finding it elsewhere proves nothing. */
      repeated: flagSchema,
    }),
  ),
  gapAnchor: forgiving(
    v.looseObject({
      first: gapEndSchema,
      second: gapEndSchema,
      axis: v.fallback(v.picklist(['vertical', 'horizontal']), 'vertical'),
    }),
  ),
  /** In pixels from the element's top left corner; `of` is the size that the element had. */
  areaAnchor: forgiving(v.looseObject({ ...pointEntries, ...sizeEntries, of: v.looseObject(sizeEntries) })),
  wholePage: flagSchema,
  /** A person moved the pin off an element that was still there, so `previousTarget` is not what they mean. */
  corrected: flagSchema,
};
