import type { ReactElement } from 'react';

const KILOS_BY_MONTH = { Jan: 620, Feb: 710, Mar: 680, Apr: 840, May: 790, Jun: 960, Jul: 1080, Aug: 1240 };
const MOST_KILOS = Math.max(...Object.values(KILOS_BY_MONTH));

export function RoastChart(): ReactElement {
  return (
    <section className="card">
      <header>
        <h2>Kilos roasted</h2>
        <span className="muted">This year</span>
      </header>
      <ol className="chart">
        {Object.entries(KILOS_BY_MONTH).map(([month, kilos]) => (
          <li key={month} title={`${kilos} kg`}>
            <span className="bar" style={{ height: `${(kilos / MOST_KILOS) * 100}%` }} />
            <span className="muted">{month}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
