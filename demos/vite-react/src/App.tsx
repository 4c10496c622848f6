import { type ReactElement, useState } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { Sidebar } from './components/Sidebar';
import { INITIAL_ORDERS, type NewOrder, withOrder } from './data/orders';
import { Orders } from './pages/Orders';
import { Overview } from './pages/Overview';
import { Plans } from './pages/Plans';
import { Settings } from './pages/Settings';

export function App(): ReactElement {
  const [orders, setOrders] = useState(INITIAL_ORDERS);
  const addOrder = (order: NewOrder): void => setOrders((current) => withOrder(current, order));

  return (
    <div className="shell">
      <Sidebar />
      <main>
        <Routes>
          <Route index element={<Overview orders={orders} onAdd={addOrder} />} />
          <Route path="orders" element={<Orders orders={orders} onAdd={addOrder} />} />
          <Route path="plans" element={<Plans />} />
          <Route path="settings" element={<Settings />} />
          <Route path="*" element={<Navigate to="/" replace />} />
        </Routes>
      </main>
    </div>
  );
}
