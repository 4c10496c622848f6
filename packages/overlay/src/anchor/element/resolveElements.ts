import { isClosed, isFolded, isInTab } from './closedView.ts';
import { isRendered } from './layout.ts';
import { type Candidate, matchFingerprint } from './match.ts';
import { matchBasic } from './matchBasic.ts';
import { type Entry, lineageOf } from './outline.ts';
import { readTarget } from './readTarget.ts';
import { Survey } from './Survey.ts';
import { frameNameOf } from './surroundings.ts';
import type { ElementTarget, Resolution, Root } from './types.ts';

/** The best candidate's share among all of them, below which the choice would be the toss of a coin. */
const MIN_LEAD = 0.6;
/** At this confidence the best candidate is some twenty times as likely as all else together. */
const EXACT_CONFIDENCE = 0.95;
/** While its view is closed, what shows on the page is a lookalike unless nearly everything says otherwise. */
const CLOSED_VIEW_ODDS = -8;
/** That the view is closed is known; that the element is still in it is not. */
const UNMOUNTED_CONFIDENCE = 0.5;

/** What a candidate must score, rivals aside, to be worth a guess. */
const TWIN_ODDS = 1;

interface Scope {
  survey: Survey;
  includes: (entry: Entry) => boolean;
  /** Set for a document in an iframe. */
  frame?: Element | null;
}

/** The root, then each same-origin iframe in it. */
function scopesOf(root: Root): Scope[] {
  const survey = Survey.of(root);
  const top = (root as ShadowRoot).nodeType === 11 ? (root as ShadowRoot).host : root;
  const includes = (entry: Entry): boolean =>
    root === survey.roots[0]
      ? Boolean(entry.parent)
      : lineageOf(entry).some(({ element }) => element === top);
  const inner = (survey.byTag.get('iframe') ?? []).filter(includes).flatMap(({ element }) => {
    const content = (element as HTMLIFrameElement).contentDocument;
    return content?.documentElement ? scopesOf(content) : [];
  });
  return [{ survey, includes, frame: (root.ownerDocument ?? root).defaultView?.frameElement }, ...inner];
}

/** An element does not leave its iframe, nor enter one. */
function scopesFor({ fingerprint }: ElementTarget, scopes: Scope[]): Scope[] {
  if (!fingerprint?.tag) return scopes;
  if (!fingerprint.frame) return scopes.slice(0, 1);
  const framed = scopes.filter(({ frame }) => frame);
  const named = framed.filter(({ frame }) => frameNameOf(frame as Element) === fingerprint.frame);
  return named.length ? named : framed;
}

function resolveElement(target: ElementTarget, allScopes: Scope[]): Resolution {
  const { fingerprint, viewContext } = target;
  const scopes = scopesFor(target, allScopes);
  const candidates: Candidate[] = scopes.flatMap(({ survey, includes }) =>
    fingerprint?.tag
      ? matchFingerprint(survey, target, fingerprint, includes)
      : matchBasic(survey, target, includes),
  );

  const views = viewContext?.panel ? [viewContext.panel, ...(viewContext.outer ?? [])] : [];
  const surveys = allScopes.map(({ survey }) => survey);
  const areClosed = views.map((view) => isClosed(surveys, view));
  const closed = views[areClosed.indexOf(true)];
  const isShown = (entry: Entry): boolean => isRendered(entry.element) && !(closed && isFolded(entry));
  for (const candidate of closed ? candidates.filter(({ entry }) => isShown(entry)) : []) {
    // Sibling tabs can hold the very same form.
    candidate.score += closed?.role === 'tabpanel' && isInTab(candidate.entry) ? -Infinity : CLOSED_VIEW_ODDS;
    candidate.isRecognised = false;
  }

  const [best] = candidates.sort((a, b) => b.score - a.score);
  const total = candidates.reduce((sum, { score }) => sum + Math.exp(score), 1);
  const confidence = best ? Math.exp(best.score) / total : 0;
  // Basic fields cannot tell twins apart, yet one of them is the element, so the likeliest is shown as a guess.
  const isAmongTwins = !fingerprint?.tag && best && best.score > TWIN_ODDS;
  const isLikely = confidence > (best?.minConfidence ?? 0.5);
  const isAhead = confidence > 0.5 || (confidence * total) / (total - 1) > MIN_LEAD;
  if (best && ((isLikely && isAhead) || isAmongTwins)) {
    const { element } = best.entry;
    const state = best.isRecognised && confidence >= EXACT_CONFIDENCE ? 'exact' : 'moved';
    return { element, state: isShown(best.entry) ? state : 'hidden', confidence };
  }
  return areClosed.some((it) => it !== false)
    ? { element: null, state: 'hidden', confidence: UNMOUNTED_CONFIDENCE }
    : { element: null, state: 'orphaned', confidence: 0 };
}

/** Finds each target's element again. `confidence` is the chance that the element given is the right one. */
export function resolveElements(targets: ElementTarget[], root: Root = document): Resolution[] {
  const scopes = targets.length ? scopesOf(root) : [];
  const found = targets.map((target) => resolveElement(readTarget(target), scopes));
  const isInDoubt = found.some(({ state }) => state !== 'exact');
  return isInDoubt && scopes.some(({ survey }) => survey.forgetIfShadowAdded())
    ? resolveElements(targets, root)
    : found;
}
