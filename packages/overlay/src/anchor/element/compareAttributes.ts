import type { Entry } from './outline.ts';
import type { Survey } from './Survey.ts';
import { withAttribute } from './surroundings.ts';
import { attributesOf, LINKING, NAMING } from './traits.ts';
import type { Fingerprint } from './types.ts';
import type { WEIGHTS } from './weights.ts';

type AttributeEvidence = Record<
  Extract<keyof typeof WEIGHTS, `${string}${'Name' | 'Link' | 'Type'}`>,
  number
>;

/** What a candidate's names, link target and type say about its being the element. */
export function compareAttributes(survey: Survey, print: Fingerprint, entry: Entry): AttributeEvidence {
  const actual = attributesOf(entry);
  const found = {
    uniqueName: 0,
    numberedName: 0,
    sharedName: 0,
    otherName: 0,
    otherNumberedName: 0,
    lostName: 0,
    sameLink: 0,
    otherLink: 0,
    otherType: 0,
  };
  for (const [name, value = ''] of Object.entries(print.attributes ?? {})) {
    const isSame = actual[name] === value;
    const isUnique =
      isSame &&
      !print.shared?.includes(name) &&
      withAttribute(survey, entry.tag, `${name}=${value}`).length < 2;
    const isNumbered = /\d/.test(value);
    if (LINKING.includes(name)) found[isSame ? 'sameLink' : 'otherLink'] = isSame && !isUnique ? 0.5 : 1;
    else if (!NAMING.includes(name)) found.otherType ||= +(name === 'type' && !isSame);
    else if (!actual[name]) found.lostName = 1;
    else if (!isSame) found[isNumbered ? 'otherNumberedName' : 'otherName'] = 1;
    else found[isUnique ? (isNumbered ? 'numberedName' : 'uniqueName') : 'sharedName'] = 1;
  }
  return found;
}
