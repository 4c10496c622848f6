import { element } from './element.js';
import { SEEDS } from './seeds.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/**
 * @param {string} task
 * @param {[number, number]} months
 * @returns {HTMLElement}
 */
function season(task, [first, last]) {
  // The first column holds the name.
  const style = `grid-column: ${first + 1} / ${last + 2}`;
  const title = `${MONTHS[first - 1]} to ${MONTHS[last - 1]}`;
  return element('span', { className: task.toLowerCase(), style, title }, task);
}

/** @returns {HTMLElement[]} */
export function calendar() {
  const months = ['', ...MONTHS].map((month) => element('span', {}, month));
  const rows = SEEDS.map(({ id, name, colour, sow, harvest }) =>
    element(
      'li',
      { id: `${id}-year`, style: `--crop: ${colour}` },
      element('strong', {}, name),
      season('Sow', sow),
      season('Harvest', harvest),
    ),
  );
  return [
    element('h1', {}, 'A year in the garden'),
    element('p', { className: 'lede' }, 'For a mild climate, with the last frost in April.'),
    element('ul', { className: 'year' }, element('li', { className: 'months' }, ...months), ...rows),
  ];
}
