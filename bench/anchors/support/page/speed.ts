import { capture, resolve, type Target } from '../../../../packages/overlay/src/anchor/index.ts';
import { applyNames } from './applyNames.ts';
import { AppParts } from './appParts.ts';
import { Random } from './Random.ts';

const ELEMENT_COUNT = 5000;
const PIN_COUNT = 200;

const random = new Random(1);
let pinned: Element[] = [];
let targets: Target[] = [];

const LAYOUTS = {
  'mixed sections': (): string => new AppParts(random).page(),
  'one table': (): string => {
    const row = (id: number): string =>
      `<tr><td>Order ${id}<td>${random.word()}<td><span>${random.pick(['Paid', 'Open'])}</span><td><button>Edit</button><button>Delete</button>`;
    return `<table>${Array.from({ length: ELEMENT_COUNT / 8 }, (_, id) => row(id)).join('')}</table>`;
  },
};
export type Layout = keyof typeof LAYOUTS;

/** Builds the page, pins it, and then shifts it so that no pin is where it was. */
export function buildLargePage(layout: Layout): void {
  const { body } = document;
  body.replaceChildren();
  while (body.querySelectorAll('*').length < ELEMENT_COUNT)
    body.insertAdjacentHTML('beforeend', LAYOUTS[layout]());
  applyNames(body, 2, random);
  pinned = random.shuffle([...body.querySelectorAll('button,a,td,p,h3,span,input')]).slice(0, PIN_COUNT);
  targets = pinned.map((element) => capture(element));
  body.insertAdjacentHTML('afterbegin', '<div><p>A notice</p></div>');
}

const TASKS = {
  walk: (): unknown =>
    [...document.body.querySelectorAll('*')].map((it) => [it.textContent, it.getBoundingClientRect()]),
  capture: (): unknown => capture(random.pick(pinned)),
  resolve: (): unknown => targets.map((target) => resolve(target)),
  resolveBasic: (): unknown =>
    targets.map(({ fingerprint: _, viewContext: __, ...target }) => resolve(target)),
};
export type Task = keyof typeof TASKS;

/** A mutation comes first, so that nothing is left over from the round before. */
export function timeTask(task: Task): number {
  document.body.toggleAttribute('data-round');
  document.body.getBoundingClientRect();
  const start = performance.now();
  TASKS[task]();
  return performance.now() - start;
}

export function countFound(): number {
  return targets.filter((target, index) => resolve(target).element === pinned[index]).length;
}
