import type { Extras, Outcome } from '../outcome.ts';
import { applyNames } from './applyNames.ts';
import { AppParts } from './appParts.ts';
import { CHANGES, type ChangeName, type Scene } from './changes.ts';
import { judge, type Pin, pinTo } from './judge.ts';
import { Random } from './Random.ts';

const CHANGE_NAMES = Object.keys(CHANGES) as ChangeName[];
/** A real commit seldom does one thing only, so these come on top of the change under test. */
const SIDE_CHANGES: ChangeName[] = ['rehash', 'banner', 'wrap', 'narrow viewport', 'reorder'];
const SIDE_CHANGE_CHANCE = 0.2;
const PINNABLE =
  'button,a,input,img,h1,h2,h3,h4,h5,p,label,span,strong,small,i,td,th,tr,li,div,article,section,form';
const CONTROLS = 'button,a,input';
const TRIES_PER_PAGE = 10;
const MAX_PAGES = 12;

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

/** Pins one element after another until the change applies to one. */
function pinAndChange(
  kind: ChangeName,
  setting: Omit<Scene, 'pinned'>,
  extras: Extras,
): [Pin, Scene] | undefined {
  const { body, random } = setting;
  // People pin controls more often than the boxes around them.
  const pool = random.shuffle([...body.querySelectorAll(random.chance(0.3) ? CONTROLS : PINNABLE)]);
  for (const pinned of pool.slice(0, TRIES_PER_PAGE)) {
    if (!pinned.getBoundingClientRect().height) continue;
    const pin = pinTo(pinned, extras);
    const scene = { ...setting, pinned };
    if (CHANGES[kind](scene)) return [pin, scene];
  }
  return undefined;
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
  for (let tries = markup ? 1 : MAX_PAGES; tries > 0; tries--) {
    frame.width = '1280';
    body.innerHTML = markup ?? new AppParts(random).page();
    body.toggleAttribute('data-counts-rows', Boolean(body.querySelector('[data-testid$="-0"]')));
    const namingStyle = random.between(0, 1000);
    applyNames(body, namingStyle, random);
    const [pin, scene] = pinAndChange(kind, { body, frame, namingStyle, random }, extras) ?? [];
    if (!pin || !scene) continue;
    // With the wording and the order both changed, nobody could tell.
    const sides = SIDE_CHANGES.filter(
      (name) => random.chance(SIDE_CHANGE_CHANCE) && !(name === 'reorder' && /translate|reword/.test(kind)),
    );
    for (const name of sides)
      if (scene.pinned.isConnected || !/wrap|reorder/.test(name)) CHANGES[name](scene);
    const truth = scene.pinned.isConnected ? scene.pinned : null;
    return { name: `seed ${seed} ${sides.join('+')}`, kind, ...judge(pin, page, truth, extras) };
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
