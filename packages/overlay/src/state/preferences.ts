import { update } from './store.ts';

const STORAGE_KEY = 'margo:preferences';

export interface Preferences {
  atTop: boolean;
  atLeft: boolean;
  isCollapsed: boolean;
  hidesPins: boolean;
  theme: 'auto' | 'light' | 'dark';
  /** Empty for the browser's. */
  language: string;
}

const current: Preferences = {
  atTop: false,
  atLeft: false,
  isCollapsed: false,
  hidesPins: false,
  theme: 'auto',
  language: '',
};
export const preferences: Readonly<Preferences> = current;

try {
  const stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}');
  for (const [name, usual] of Object.entries(current))
    if (typeof stored[name] === typeof usual) Object.assign(current, { [name]: stored[name] });
} catch {
  // Storage is blocked, or holds something else: the defaults will do.
}

export function prefer(change: Partial<Preferences>): void {
  Object.assign(current, change);
  update();
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(current));
  } catch {
    // The choice then lasts as long as the page.
  }
}
