import { calendar } from './calendar.js';
import { catalogue } from './catalogue.js';

const views = { catalogue, calendar };

/** @returns {void} */
function render() {
  const isCalendar = location.hash.startsWith('#/calendar');
  document.querySelector('main').replaceChildren(...(isCalendar ? views.calendar() : views.catalogue()));
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = link.hash === (isCalendar ? '#/calendar' : '#/') ? 'page' : null;
  }
}

addEventListener('hashchange', render);
render();

import.meta.hot?.accept(['./catalogue.js', './calendar.js'], (modules) => {
  Object.assign(views, ...modules);
  render();
});
