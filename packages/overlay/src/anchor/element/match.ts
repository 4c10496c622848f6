import { type Evidence, examiner } from './evidence.ts';
import type { Entry } from './outline.ts';
import type { Survey } from './Survey.ts';
import { shortlist } from './shortlist.ts';
import type { ElementTarget, Fingerprint } from './types.ts';
import { WEIGHTS } from './weights.ts';

export interface Candidate {
  entry: Entry;
  /** Log odds that this is the element, against its being gone. */
  score: number;
  /** Whether something of its own, and not only its place, says that it is the element. */
  isRecognised: boolean;
}

const WEIGHT_LIST = Object.entries(WEIGHTS) as [keyof Evidence, number][];

/** It has a name or text of its own, or else looks the same and stands in the same row. */
function isRecognised(
  { uniqueText, uniqueName, similarText, sameLink, otherRow }: Evidence,
  { text }: ElementTarget,
): boolean {
  return uniqueText + uniqueName > 0 || ((!text || similarText + sameLink > 0.5) && otherRow < 0.3);
}

export function matchFingerprint(
  survey: Survey,
  target: ElementTarget,
  print: Fingerprint,
  isInScope: (entry: Entry) => boolean,
): Candidate[] {
  const examine = examiner(survey, target, print);
  return shortlist(survey, target, print, isInScope).map((entry) => {
    const evidence = examine(entry);
    return {
      entry,
      score: WEIGHT_LIST.reduce((sum, [name, weight]) => sum + weight * evidence[name], 0),
      isRecognised: isRecognised(evidence, target),
    };
  });
}
