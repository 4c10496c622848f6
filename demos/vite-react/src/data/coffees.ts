export interface Coffee {
  name: string;
  pricePerKilo: number;
  /** How full its silo is, in percent. */
  stock: number;
}

export const COFFEES: Coffee[] = [
  { name: 'House Espresso', pricePerKilo: 24, stock: 82 },
  { name: 'Ethiopia Guji', pricePerKilo: 34, stock: 61 },
  { name: 'Colombia Huila', pricePerKilo: 29, stock: 47 },
  { name: 'Kenya Nyeri', pricePerKilo: 38, stock: 14 },
];
