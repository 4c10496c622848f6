import type { ReactElement } from 'react';
import { COFFEES } from '../data/coffees';

const LOW_STOCK_PERCENT = 20;

export function StockLevels(): ReactElement {
  return (
    <section className="card">
      <header>
        <h2>Green coffee in stock</h2>
      </header>
      <ul className="stock">
        {COFFEES.map(({ name, stock }) => (
          <li key={name} className={stock < LOW_STOCK_PERCENT ? 'low' : undefined}>
            <span>{name}</span>
            <span className="muted">{stock}%</span>
            <progress max="100" value={stock} aria-label={`${name} in stock`} />
          </li>
        ))}
      </ul>
    </section>
  );
}
