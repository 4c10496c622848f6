import { type ReactElement, useState } from 'react';
import { NewOrderDialog } from '../components/NewOrderDialog';
import { OrderTable } from '../components/OrderTable';
import { PageHeader } from '../components/PageHeader';
import { Tabs } from '../components/Tabs';
import { ORDER_STATUSES, type OrderBookProps } from '../data/orders';

export function Orders({ orders, onAdd }: OrderBookProps): ReactElement {
  const [search, setSearch] = useState('');
  const found = orders.filter(({ customer, coffee }) =>
    `${customer} ${coffee}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const statusTabs = ORDER_STATUSES.map((status) => ({
    title: status,
    content: <OrderTable orders={found.filter((order) => order.status === status)} />,
  }));

  return (
    <>
      <PageHeader title="Orders" summary="Every bag, from the drum to the door.">
        <input
          type="search"
          aria-label="Search orders"
          placeholder="Search orders"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <NewOrderDialog onAdd={onAdd} />
      </PageHeader>
      <Tabs
        label="Order status"
        tabs={[{ title: 'All', content: <OrderTable orders={found} /> }, ...statusTabs]}
      />
    </>
  );
}
