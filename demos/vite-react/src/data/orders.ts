import { COFFEES } from './coffees';

export const ORDER_STATUSES = ['Roasting', 'Shipped', 'Delivered', 'On hold'] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

export interface NewOrder {
  customer: string;
  coffee: string;
  kilos: number;
}

export interface Order extends NewOrder {
  number: number;
  status: OrderStatus;
}

export interface OrderBookProps {
  orders: Order[];
  onAdd: (order: NewOrder) => void;
}

export const INITIAL_ORDERS: Order[] = [
  { number: 1048, customer: 'Harbour Street Café', coffee: 'House Espresso', kilos: 40, status: 'Roasting' },
  { number: 1047, customer: 'Paper Crane Books', coffee: 'Ethiopia Guji', kilos: 12, status: 'Shipped' },
  { number: 1046, customer: 'Lantern Hotel', coffee: 'Kenya Nyeri', kilos: 65, status: 'On hold' },
  { number: 1045, customer: 'Second Rise Bakery', coffee: 'Colombia Huila', kilos: 24, status: 'Delivered' },
  { number: 1044, customer: 'Platform Nine Kiosk', coffee: 'House Espresso', kilos: 30, status: 'Shipped' },
  { number: 1043, customer: 'Glasshouse Studios', coffee: 'Ethiopia Guji', kilos: 8, status: 'Roasting' },
  { number: 1042, customer: 'Old Mill Canteen', coffee: 'House Espresso', kilos: 55, status: 'Delivered' },
  { number: 1041, customer: 'Tidepool Surf Club', coffee: 'Colombia Huila', kilos: 16, status: 'Delivered' },
];

export function withOrder(orders: Order[], order: NewOrder): Order[] {
  const number = Math.max(...orders.map((existing) => existing.number)) + 1;
  return [{ ...order, number, status: 'Roasting' }, ...orders];
}

export function orderTotal(order: Order): number {
  return order.kilos * (COFFEES.find((coffee) => coffee.name === order.coffee)?.pricePerKilo ?? 0);
}
