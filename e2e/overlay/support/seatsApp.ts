import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.querySelector('#root'));

window.renderSeats = ({ seats, hasBanner, key = 'first' }) => {
  const props = { key, 'data-testid': 'buy', style: { color: 'blue' } };
  const buy = h('button', { ...props, type: 'button' }, 'Buy ', seats, ' seats ', h('b', null, 'now'));
  flushSync(() => root.render(h('div', null, hasBanner && h('p', null, 'Sale'), buy)));
};
window.renderSeats({ seats: 2 });
