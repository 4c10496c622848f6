import type { Extras, Outcome } from '../outcome.ts';
import { applyNames } from './applyNames.ts';
import { AppParts } from './appParts.ts';
import { CHANGES, type ChangeName, type Scene } from './changes.ts';
import { judge, pinTo } from './judge.ts';
import { Random } from './Random.ts';

const CHANGE_NAMES = Object.keys(CHANGES) as ChangeName[];
/** A real commit seldom does one thing only, so these come on top of the change under test. */
const SIDE_CHANGES: ChangeName[] = ['rehash', 'banner', 'wrap', 'narrow viewport', 'reorder'];
const SIDE_CHANGE_CHANCE = 0.2;
const PINNABLE =
  'button,a,input,img,h1,h2,h3,h4,h5,p,label,span,strong,small,i,td,th,tr,li,div,article,section,form';
const MAX_TRIES = 30;
/** Some changes apply nowhere on a given page, and laying it out is slow. */
const MAX_TRIES_ON_REAL_PAGE = 2;

function openFrame(markup: string): HTMLIFrameElement {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.height = '800';
  frame.contentDocument?.write(markup);
  frame.contentDocument?.close();
  return frame;
}

/** Marks the lists of a page that was not generated, as the generated ones are marked. */
function markLists(body: Element): void {
  for (const list of body.querySelectorAll('*')) {
    const rows = [...list.children];
    const isAlike = rows.every(
      (row) => row.localName === rows[0]?.localName && row.classList[0] === rows[0]?.classList[0],
    );
    const texts = new Set(rows.map(({ textContent }) => textContent?.trim()));
    if (rows.length > 1 && isAlike && texts.size === rows.length && !list.matches('tr'))
      list.setAttribute('data-list', '');
  }
}

function runTrial(
  seed: number,
  frame: HTMLIFrameElement,
  markup: string | undefined,
  extras: Extras,
): Outcome | undefined {
  const page = frame.contentDocument as Document;
  const { body } = page;
  const kind = CHANGE_NAMES[seed % CHANGE_NAMES.length] as ChangeName;
  const random = new Random(seed);
  for (let tries = 0; tries < (markup ? MAX_TRIES_ON_REAL_PAGE : MAX_TRIES); tries++) {
    frame.width = '1280';
    body.innerHTML = markup ?? new AppParts(random).page();
    body.toggleAttribute('data-counts-rows', Boolean(body.querySelector('[data-testid$="-0"]')));
    const namingStyle = random.between(0, 1000);
    applyNames(body, namingStyle, random);
    // People pin controls more often than the boxes around them.
    const pool = [...body.querySelectorAll(random.chance(0.3) ? 'button,a,input' : PINNABLE)];
    const pinned = random.pick(pool.filter((element) => element.getBoundingClientRect().height > 0));
    if (!pinned) continue;
    const pin = pinTo(pinned, extras);
    const scene: Scene = { body, frame, pinned, namingStyle, random };
    if (!CHANGES[kind](scene)) continue;
    // With every word and the order both changed, nobody could tell.
    const sides = SIDE_CHANGES.filter(
      (name) => random.chance(SIDE_CHANGE_CHANCE) && !(name === 'reorder' && /translate|reword/.test(kind)),
    );
    for (const name of sides)
      if (scene.pinned.isConnected || !/wrap|reorder/.test(name)) CHANGES[name](scene);
    return {
      name: `seed ${seed} ${sides.join('+')}`,
      kind,
      ...judge(pin, page, scene.pinned.isConnected ? scene.pinned : null, extras),
    };
  }
  return undefined;
}

/** For each seed: makes an app's page, or takes the one given, pins an element, changes the page and resolves. */
export function runTrials(firstSeed: number, count: number, extras: Extras, realPage?: string): Outcome[] {
  const frame = openFrame(realPage ?? '<!doctype html><body>');
  const { body } = frame.contentDocument as Document;
  markLists(body);
  const markup = realPage && body.innerHTML;
  const outcomes = Array.from(
    { length: count },
    (_, index) => runTrial(firstSeed + index, frame, markup, extras) ?? [],
  );
  frame.remove();
  return outcomes.flat();
}
