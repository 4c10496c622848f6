import * as v from 'valibot';

// YAML reads `text: 42` as a number and `x: 1.50` stays a string here, so each accepts the other.
export const textSchema = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String));
export const numberSchema = v.pipe(v.union([v.number(), v.string()]), v.transform(Number), v.finite());
export const optionalText = v.optional(textSchema);

/** A hint about the target that cannot be read counts as absent: it is not worth the comment. */
export function hint<Schema extends v.GenericSchema>(
  schema: Schema,
): v.OptionalSchema<v.SchemaWithFallback<v.OptionalSchema<Schema, undefined>, undefined>, undefined> {
  return v.optional(v.fallback(v.optional(schema), undefined));
}
