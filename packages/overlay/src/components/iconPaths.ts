export const RING = 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2Z';

/** What the toolbar and the pins draw, as strokes on a 16 px grid. Each status has a shape of its own. */
export const ICON_PATHS = {
  pin: 'M2 14V8a6 6 0 1 1 6 6H2ZM8 5.75v4.5M5.75 8h4.5',
  inbox:
    'M2 9l1.7-5.3a1 1 0 0 1 1-.7h6.6a1 1 0 0 1 1 .7L14 9v3a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1V9Zh3.5l1 1.5h3l1-1.5H14',
  version: 'M8 2l6 3.25-6 3.25-6-3.25L8 2ZM2 8.25l6 3.25 6-3.25M2 11l6 3.25L14 11',
  warning: 'M8 2.25 14.25 13.25H1.75L8 2.25ZM8 6.75v2.5M8 11.25v.01',
  check: 'M3.5 8.5l3 3 6-7',
  download: 'M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  computer: 'M3 3.5h10v7H3ZM1.5 13h13',
  paused: `${RING}M6.5 6v4M9.5 6v4`,
  'in-progress': `${RING}M8 5v3l2 1.25`,
  blocked: `${RING}M5.5 8h5`,
  'ready-for-review':
    'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8ZM8 6.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3Z',
  wontfix: `${RING}M6 6l4 4M10 6l-4 4`,
  resolved: `${RING}M5.5 8.25l1.75 1.75 3.25-3.75`,
  grip: 'M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01',
  bubble: 'M2 14V8a6 6 0 1 1 6 6H2Z',
  noBubble: 'M2 14V8a6 6 0 1 1 6 6H2ZM2 2l12 12',
  settings:
    'M2 5h6M11.5 5H14M2 11h2.5M8 11h6M9.75 3.25a1.75 1.75 0 1 0 .01 0ZM6.25 9.25a1.75 1.75 0 1 0 .01 0Z',
  collapse: 'M4 4.5 7.5 8 4 11.5M8.5 4.5 12 8l-3.5 3.5',
};
