import type { ReactElement } from 'react';
import { type Order, orderTotal } from '../data/orders';

const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

export function OrderTable({ orders }: { orders: Order[] }): ReactElement {
  if (orders.length === 0) return <p className="empty muted">No orders match.</p>;
  return (
    <div className="table-scroller">
      <table>
        <thead>
          <tr>
            <th>Order</th>
            <th>Customer</th>
            <th>Coffee</th>
            <th>Status</th>
            <th className="numeric">Weight</th>
            <th className="numeric">Total</th>
          </tr>
        </thead>
        <tbody>
          {orders.map((order) => (
            <tr key={order.number}>
              <td className="muted">#{order.number}</td>
              <td className="strong">{order.customer}</td>
              <td>{order.coffee}</td>
              <td>
                <span className="badge" data-status={order.status}>
                  {order.status}
                </span>
              </td>
              <td className="numeric">{order.kilos} kg</td>
              <td className="numeric strong">{dollars.format(orderTotal(order))}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
