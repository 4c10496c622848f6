import { type ReactElement, useState } from 'react';
import { Icon } from '../components/Icon';
import { PageHeader } from '../components/PageHeader';

const PLANS = [
  {
    name: 'Counter',
    price: 240,
    audience: 'For a kiosk or a small office.',
    perks: ['10 kg a month', 'One coffee', 'Monthly delivery'],
  },
  {
    name: 'Café',
    price: 880,
    audience: 'For a busy bar with regulars.',
    perks: ['40 kg a month', 'Three coffees', 'Weekly delivery', 'Barista training'],
  },
  {
    name: 'Group',
    price: 2400,
    audience: 'For hotels and several sites.',
    perks: ['120 kg a month', 'Your own blend', 'Delivery on demand', 'Machine servicing'],
  },
];

export function Plans(): ReactElement {
  const [current, setCurrent] = useState('Counter');

  return (
    <>
      <PageHeader title="Plans" summary="Standing orders that a customer can change at any time." />
      <div className="thirds">
        {PLANS.map(({ name, price, audience, perks }) => (
          <section key={name} className="card plan">
            <h2>{name}</h2>
            <p className="muted">{audience}</p>
            <p className="price">
              <strong>${price.toLocaleString('en-US')}</strong> <span className="muted">a month</span>
            </p>
            <ul>
              {perks.map((perk) => (
                <li key={perk}>
                  <Icon name="check" />
                  {perk}
                </li>
              ))}
            </ul>
            <button
              type="button"
              className={name === current ? 'button' : 'button primary'}
              disabled={name === current}
              onClick={() => setCurrent(name)}
            >
              {name === current ? 'Current plan' : `Choose ${name}`}
            </button>
          </section>
        ))}
      </div>
    </>
  );
}
