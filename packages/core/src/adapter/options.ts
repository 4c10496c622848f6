import { GATE_KEY } from '../shared/gate.ts';
import { ROUTE_PREFIX } from '../shared/vocabulary.ts';

export interface AdapterOptions {
  /** Where comments are kept, relative to the app's folder. Default: `.margo`. */
  margoDir?: string;
  /** Turns margo off, as `MARGO_DISABLED=1` does. */
  disabled?: boolean;
}

export interface BundlerOptions extends AdapterOptions {
  /** `false` leaves the app's JSX and Vue templates as they are; comments then name no source line. */
  source?: boolean;
}

export const BOOTSTRAP_URL = `${ROUTE_PREFIX}bootstrap.js`;

/** For a page whose HTML the adapter cannot reach: JavaScript that loads the bootstrap from `address`, an expression. */
export function loaderScript(address: string): string {
  return `if (typeof document !== 'undefined' && !window[Symbol.for('${GATE_KEY}')]) {
  import(/* @vite-ignore */ /* webpackIgnore: true */ ${address}).catch(function () {});
}`;
}

export const LOADER_SCRIPT = loaderScript(`location.origin + '${BOOTSTRAP_URL}'`);

export function isTurnedOff({ disabled }: AdapterOptions): boolean {
  return Boolean(disabled) || process.env.MARGO_DISABLED === '1';
}
