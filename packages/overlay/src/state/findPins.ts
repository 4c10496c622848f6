import type { Comment, Target } from '@margo/core/shared';
import { type FinerLocators, locate } from '../anchor/kinds/locate.ts';
import { doubted, kindOf, type Located, ORPHANED } from '../anchor/kinds/place.ts';
import { guarded } from '../guarded.ts';
import { isOnThisPage, update } from './store.ts';

let finer: FinerLocators | undefined;
let isFetching = false;

const fetchFiner = guarded(async (onArrival: () => void) => {
  isFetching = true;
  try {
    finer = (await import('./finerPins.ts')).finerLocators;
  } catch (error) {
    update({ loadFailed: true });
    throw error;
  }
  onArrival();
  // The highlights came along, and are drawn on a change of state.
  update();
});

function needsFiner(target: Target): boolean {
  return /text|gap/.test(kindOf(target));
}

/** A target that names nothing but a page is about that page. */
function ifHere(target: Target | null | undefined): Target | undefined {
  if (!target || !isOnThisPage(target)) return undefined;
  const namesNothing = !(target.selector || target.text || target.role || target.coords);
  return namesNothing && kindOf(target) === 'element' ? { ...target, wholePage: true } : target;
}

const RANK = { exact: 3, hidden: 2, moved: 1, orphaned: 0 };

/** A re-pin can arrive before the code that it was made on, so the earlier target counts when it fits better. */
function better(
  { target }: Comment,
  now: Located | undefined,
  earlier: Located | undefined,
): Located | undefined {
  if (!earlier || earlier.state === 'orphaned') return now;
  if (now?.state === 'hidden') return now;
  // The person moved the pin away on purpose, or to another page: the earlier place is a hint at most.
  const hint = target?.corrected || !now ? doubted(earlier) : earlier;
  if (!now) return target?.corrected ? undefined : hint;
  return RANK[hint.state] > RANK[now.state] ? hint : now;
}

/** Where each comment is on this page. Those whose search must be fetched first follow after `onArrival`. */
export function findPins(comments: Comment[], onArrival: () => void): Map<string, Located> {
  const wanted = comments
    .map((comment) => ({ comment, targets: [ifHere(comment.target), ifHere(comment.previousTarget)] }))
    .filter(({ targets }) => targets.some(Boolean));
  const ready = wanted.filter(({ targets }) => finer || !targets.some((each) => each && needsFiner(each)));
  if (ready.length < wanted.length && !isFetching) fetchFiner(onArrival);

  const all = ready.flatMap(({ targets }) => targets.filter((target) => target !== undefined));
  const results = locate(all, document, finer);
  const found = new Map<Target | undefined, Located>(
    all.map((target, index) => [target, results[index] ?? ORPHANED]),
  );
  const pins = new Map<string, Located>();
  for (const { comment, targets } of ready) {
    const best = better(comment, found.get(targets[0]), found.get(targets[1]));
    if (best) pins.set(comment.id, best);
  }
  return pins;
}
