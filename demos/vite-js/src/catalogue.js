import { element } from './element.js';
import { SEEDS } from './seeds.js';

/** @type {Set<string>} */
const borrowed = new Set();

/**
 * @param {import('./seeds.js').Seed} seed
 * @returns {HTMLElement}
 */
function packet({ id, name, note, colour, packets }) {
  const stock = element('span', { className: 'stock' });
  const borrow = element('button', { type: 'button' });
  const show = () => {
    stock.textContent = `${packets - Number(borrowed.has(id))} packets left`;
    borrow.textContent = `${borrowed.has(id) ? 'Return' : 'Borrow'} ${id}`;
  };
  borrow.addEventListener('click', () => {
    if (!borrowed.delete(id)) borrowed.add(id);
    show();
  });
  show();
  return element(
    'article',
    { id, className: 'packet', style: `--crop: ${colour}` },
    element('h2', {}, name),
    element('p', {}, note),
    element('footer', {}, stock, borrow),
  );
}

/** @returns {HTMLElement[]} */
export function catalogue() {
  return [
    element('h1', {}, 'Borrow seeds, bring some back'),
    element('p', { className: 'lede' }, 'Saved by neighbours, and free to anyone with a pot or a plot.'),
    element('div', { className: 'packets' }, ...SEEDS.map(packet)),
  ];
}
