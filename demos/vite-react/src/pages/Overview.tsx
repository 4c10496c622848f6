import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { NewOrderDialog } from '../components/NewOrderDialog';
import { OrderTable } from '../components/OrderTable';
import { PageHeader } from '../components/PageHeader';
import { RoastChart } from '../components/RoastChart';
import { StockLevels } from '../components/StockLevels';
import type { OrderBookProps } from '../data/orders';

const FIGURES = [
  { id: 'revenue', label: 'Revenue', value: '$36,480', change: '+12.4%' },
  { id: 'cafes', label: 'Active cafés', value: '128', change: '+6' },
  { id: 'on-time', label: 'On-time delivery', value: '97.2%', change: '+0.8%' },
];
const RECENT_ORDER_COUNT = 4;

export function Overview({ orders, onAdd }: OrderBookProps): ReactElement {
  return (
    <>
      <PageHeader title="Overview" summary="How the roastery is doing this month.">
        <NewOrderDialog onAdd={onAdd} />
      </PageHeader>
      <div className="thirds">
        {FIGURES.map(({ id, label, value, change }) => (
          <section key={id} className="card figure">
            <h2 className="muted">{label}</h2>
            <strong data-testid={id}>{value}</strong>
            <span className="change" data-testid={`${id}-change`}>
              {change}
            </span>
          </section>
        ))}
      </div>
      <div className="thirds wide-first">
        <RoastChart />
        <StockLevels />
      </div>
      <section className="card">
        <header>
          <h2>Recent orders</h2>
          <Link to="/orders">View all</Link>
        </header>
        <OrderTable orders={orders.slice(0, RECENT_ORDER_COUNT)} />
      </section>
    </>
  );
}
