import * as v from 'valibot';
import { MargoError } from '../MargoError.ts';

/** `subject` names the input in the message when the fault is not in one of its keys. */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  subject: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const what = v.getDotPath(issue) ?? subject;
  throw new MargoError(
    'invalid',
    issue.received === 'undefined' ? `${what} is missing; add it.` : `${what}: ${issue.message}.`,
  );
}
