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

/** A unique match of text and role comes before whatever now stands in the element's old place. */
const OUTRANKED_ODDS = -3;
const WEIGHT_LIST = Object.entries(WEIGHTS) as [keyof Evidence, number][];

/** Its name, text or row singles it out, and no other row's content speaks against that. */
function isRecognised(evidence: Evidence): boolean {
  const { uniqueName, uniqueText, uniqueIcon, aloneInRow, untouched, rareWords, sameLink, otherRow } =
    evidence;
  const ownEvidence =
    uniqueName + uniqueText + uniqueIcon + aloneInRow + (untouched + rareWords + sameLink) * (1 - otherRow);
  return ownEvidence > 0.7 && evidence.otherListedRow + evidence.twinInOtherRow + evidence.nextRow < 0.3;
}

export function matchFingerprint(
  survey: Survey,
  target: ElementTarget,
  print: Fingerprint,
  isInScope: (entry: Entry) => boolean,
): Candidate[] {
  const examine = examiner(survey, target, print);
  const examined = shortlist(survey, target, print, isInScope).map((entry) => ({
    entry,
    evidence: examine(entry),
  }));
  const isTextFound = examined.some(({ evidence }) => evidence.uniqueText === 1 && !evidence.otherRole);
  return examined.map(({ entry, evidence }) => {
    const start = isTextFound && !evidence.sameText && !evidence.uniqueName ? OUTRANKED_ODDS : 0;
    return {
      entry,
      score: WEIGHT_LIST.reduce((sum, [name, weight]) => sum + weight * evidence[name], start),
      isRecognised: isRecognised(evidence),
    };
  });
}
