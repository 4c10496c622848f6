/** What a config imports from margo-dev. */
export interface Export {
  name: string;
  module: string;
  /** Imported as the module itself, which is all that `require` gives of it. */
  isDefault?: boolean;
}

export const VITE_PLUGIN: Export = { name: 'margo', module: 'margo-dev/vite' };
export const WEBPACK_PLUGIN: Export = { name: 'margo', module: 'margo-dev/webpack', isDefault: true };
export const RSPACK_PLUGIN: Export = { name: 'margo', module: 'margo-dev/rspack', isDefault: true };
export const NEXT_WRAPPER: Export = { name: 'withMargo', module: 'margo-dev/next' };
