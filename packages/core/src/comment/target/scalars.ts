import * as v from 'valibot';

// YAML reads `text: 42` as a number and `x: 1.50` stays a string here, so each accepts the other.
export const textSchema = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String));
export const numberSchema = v.pipe(v.union([v.number(), v.string()]), v.transform(Number), v.finite());
export const optionalText = v.optional(textSchema);
