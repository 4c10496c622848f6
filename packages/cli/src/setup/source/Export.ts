/** What a config imports from margo-dev. */
export interface Export {
  name: string;
  module: string;
}

export const VITE_PLUGIN: Export = { name: 'margo', module: 'margo-dev/vite' };
export const NEXT_WRAPPER: Export = { name: 'withMargo', module: 'margo-dev/next' };
