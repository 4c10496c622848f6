import * as v from 'valibot';
import { hint, numberSchema, textSchema } from './scalars.ts';

const text = hint(textSchema);
const texts = hint(v.array(textSchema));
const textByName = hint(v.record(v.string(), textSchema));
const size = hint(v.looseObject({ w: numberSchema, h: numberSchema }));
const rank = hint(v.looseObject({ nth: numberSchema, of: numberSchema }));
const viewSchema = v.looseObject({ role: text, id: text, labelledBy: text, label: text });

/** docs/anchoring.md explains each signal. */
const fingerprintSchema = v.looseObject({
  tag: text,
  label: text,
  attributes: textByName,
  shared: texts,
  icon: text,
  classes: text,
  children: text,
  parents: text,
  inside: text,
  before: text,
  after: text,
  row: hint(
    v.looseObject({
      keys: v.array(textSchema),
      texts: numberSchema,
      listed: hint(v.boolean()),
      needsAllKeys: hint(v.boolean()),
      next: text,
    }),
  ),
  beside: texts,
  twins: rank,
  peers: rank,
  path: text,
  frame: text,
  size,
  landmarks: texts,
});

/** What finds the element again. */
export const elementEntries = {
  selector: text,
  text,
  role: text,
  viewport: size,
  coords: hint(v.looseObject({ x: numberSchema, y: numberSchema })),
  viewContext: hint(
    v.looseObject({
      panel: hint(viewSchema),
      /** The views around `panel`, from the inside out. */
      outer: hint(v.array(viewSchema)),
      state: textByName,
      nearestHeading: text,
    }),
  ),
  fingerprint: hint(fingerprintSchema),
};
