import { frameOf } from '../frameOf.ts';
import { captureRow } from './captureRow.ts';
import { captureSelector } from './captureSelector.ts';
import { captureViews } from './captureViews.ts';
import { boxOf, isRendered } from './layout.ts';
import { type Entry, lineageOf, outline } from './outline.ts';
import { roleOf } from './role.ts';
import { Survey } from './Survey.ts';
import { frameNameOf, headingBefore, pathOf, peersOf, rankIn, twinsOf } from './surroundings.ts';
import {
  attributesOf,
  childTagsOf,
  classesOf,
  iconOf,
  LINKING,
  labelOf,
  NAMING,
  nameOf,
  parentClassesOf,
  textOf,
} from './traits.ts';
import type { ElementTarget, Fingerprint } from './types.ts';
import { clip } from './wording.ts';

const LANDMARK_COUNT = 4;
/** Short wording with letters in it, in the kinds of element that hold an app's own words and not its data. */
const LANDMARK_TEXT = /^\p{L}[\p{L} ]{1,24}$/u;
const LANDMARK_TAG = /^(h\d|button|label|th|legend|summary|nav)$/;

/** A few texts from all over the page. If none of them is left, the page was translated. */
function landmarksOf(survey: Survey, { start, end }: Entry): string[] {
  const leaves = survey.leaves.filter(
    ({ text, index }) => (index < start || index >= end) && LANDMARK_TEXT.test(text),
  );
  const own = leaves.filter(({ entry }) =>
    [entry, entry.parent, entry.parent?.parent].some((it) => LANDMARK_TAG.test(it?.tag ?? '')),
  );
  // One for each kind of place, lest the titles of a long list take every seat.
  const byPlace = new Map(
    own
      .reverse()
      .map(({ entry, text }) => [`${entry.parent?.tag} ${entry.tag} ${classesOf(entry)[0]}`, text]),
  );
  const texts = [...new Set(byPlace.size < 2 ? leaves.map(({ text }) => text) : byPlace.values())];
  const stride = Math.max(1, texts.length / LANDMARK_COUNT);
  return texts.slice(0, LANDMARK_COUNT).map((_, index) => texts[Math.floor(index * stride)] as string);
}

function fingerprintOf(survey: Survey, entry: Entry): Fingerprint {
  const { element, tag, start, end } = entry;
  const text = textOf(entry);
  const attributes = attributesOf(entry);
  const twins = twinsOf(survey, entry);
  const peers = peersOf(survey, entry);
  const nth = rankIn(peers, entry);
  const beside = [peers[nth - 2], peers[nth]].map((peer) => (peer ? clip(textOf(peer)) || iconOf(peer) : ''));
  const frame = frameOf(element);
  const isShared = (name: string): boolean =>
    (survey.byTag.get(tag) ?? []).some(
      (other) => other !== entry && other.element.getAttribute(name) === element.getAttribute(name),
    );
  const { w, h } = boxOf(element);
  return {
    tag,
    label: labelOf(entry) === text ? '' : labelOf(entry),
    attributes,
    shared: [...NAMING, ...LINKING].filter((name) => attributes[name] && isShared(name)),
    icon: iconOf(entry),
    classes: classesOf(entry).join(' '),
    children: childTagsOf(entry),
    parents: parentClassesOf(entry).join(' '),
    inside: lineageOf(entry.parent).map(nameOf).find(Boolean),
    before: survey.leaves[start - 1]?.text,
    after: survey.leaves[end]?.text,
    row: captureRow(survey, entry),
    beside: [...new Set(beside)].filter((other) => other && other !== (clip(text) || iconOf(entry))),
    twins: twins.length > 1 ? { nth: rankIn(twins, entry), of: twins.length } : undefined,
    peers: { nth, of: peers.length },
    path: pathOf(entry).join('/'),
    frame: frame ? frameNameOf(frame) : undefined,
    size: isRendered(element) ? { w, h } : undefined,
    landmarks: landmarksOf(survey, entry),
  };
}

/** A plain copy without the signals that say nothing, which would only lengthen the comment's file. */
function compact<Value>(value: Value): Value {
  const isEmpty = (item: unknown): boolean =>
    item === '' || (typeof item === 'object' && !Object.keys(item ?? {}).length);
  return JSON.parse(JSON.stringify(value), (key, item) => (key && isEmpty(item) ? undefined : item));
}

/** Describes an element as plain JSON, from which `resolveElements` finds it again. */
export function captureElement(element: Element): ElementTarget {
  Survey.of(element).forgetIfShadowAdded();
  const survey = Survey.of(element);
  // What the survey passes over, such as a child that no slot shows, is described without its content.
  const entry = survey.entryOf(element) ?? (outline(element, true).entries[0] as Entry);
  const view = element.ownerDocument.defaultView ?? window;
  const { x, y } = boxOf(element);
  const [panel, ...outer] = captureViews(survey, entry);
  return {
    selector: captureSelector(survey, element),
    text: textOf(entry),
    role: roleOf(element),
    viewport: { w: view.innerWidth, h: view.innerHeight },
    coords: { x, y },
    ...compact({
      viewContext: { panel, outer, nearestHeading: headingBefore(survey, entry) },
      fingerprint: fingerprintOf(survey, entry),
    }),
  };
}
