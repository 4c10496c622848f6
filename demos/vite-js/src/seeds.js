/**
 * @typedef {object} Seed
 * @property {string} id
 * @property {string} name
 * @property {string} note
 * @property {string} colour
 * @property {number} packets
 * @property {[number, number]} sow The first and last month, counted from 1.
 * @property {[number, number]} harvest
 */

/** @type {Seed[]} */
export const SEEDS = [
  {
    id: 'tomato',
    name: 'Brandywine tomato',
    note: 'Huge, pink and worth the wait.',
    colour: '#d9573f',
    packets: 14,
    sow: [2, 4],
    harvest: [7, 10],
  },
  {
    id: 'pea',
    name: 'Sugar snap pea',
    note: 'Climbs anything. Eat the pod too.',
    colour: '#79a843',
    packets: 22,
    sow: [3, 5],
    harvest: [6, 8],
  },
  {
    id: 'beet',
    name: 'Chioggia beet',
    note: 'Striped like a sweet inside.',
    colour: '#a23b68',
    packets: 3,
    sow: [4, 6],
    harvest: [7, 11],
  },
  {
    id: 'squash',
    name: 'Red kuri squash',
    note: 'Keeps until spring on a shelf.',
    colour: '#e68a2e',
    packets: 9,
    sow: [4, 5],
    harvest: [9, 10],
  },
  {
    id: 'kale',
    name: 'Tuscan kale',
    note: 'Sweeter after the first frost.',
    colour: '#35665a',
    packets: 17,
    sow: [5, 7],
    harvest: [9, 12],
  },
  {
    id: 'sunflower',
    name: 'Velvet sunflower',
    note: 'For the bees, then the finches.',
    colour: '#e0b52c',
    packets: 6,
    sow: [4, 6],
    harvest: [8, 9],
  },
];
