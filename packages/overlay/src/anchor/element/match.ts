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
  /** The confidence that it takes to show it as a guess, if less than even odds will do. */
  minConfidence?: number;
}

/** A unique match of text and role comes before whatever now stands in the element's old place. */
const OUTRANKED_ODDS = -3;
/** A little under even, since on real pages an element outlives a change more often than the weights expect. */
const MIN_CONFIDENCE = 0.4;
/** Position is the last resort: outside lists, what stands in the very same place is shown on less. */
const MIN_CONFIDENCE_IN_PLACE = 0.2;
const WEIGHT_LIST = Object.entries(WEIGHTS) as [keyof Evidence, number][];

function isInOtherRow({ otherListedRow, twinInOtherRow, nextRow }: Evidence): boolean {
  return otherListedRow + twinInOtherRow + nextRow >= 0.3;
}

/** With every key of its row gone, a lookalike is another record's, however well its place fits. */
function isTwin({ otherListedRow, twinInOtherRow, uniqueName }: Evidence): boolean {
  return otherListedRow * twinInOtherRow > 0.6 && !uniqueName;
}

/** Its name, text or row singles it out, and no other row's content speaks against that. */
function isRecognised(evidence: Evidence): boolean {
  const { uniqueName, uniqueText, uniqueIcon, aloneInRow, untouched, rareWords, sameLink, otherRow } =
    evidence;
  const ownEvidence =
    uniqueName + uniqueText + uniqueIcon + aloneInRow + (untouched + rareWords + sameLink) * (1 - otherRow);
  return ownEvidence > 0.7 && !isInOtherRow(evidence);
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
  return examined
    .filter(({ evidence }) => !isTwin(evidence))
    .map(({ entry, evidence }) => {
      const start = isTextFound && !evidence.sameText && !evidence.uniqueName ? OUTRANKED_ODDS : 0;
      return {
        entry,
        score: WEIGHT_LIST.reduce((sum, [name, weight]) => sum + weight * evidence[name], start),
        isRecognised: isRecognised(evidence),
        minConfidence: isInOtherRow(evidence)
          ? undefined
          : evidence.rewordedInPlace
            ? MIN_CONFIDENCE_IN_PLACE
            : MIN_CONFIDENCE,
      };
    });
}
