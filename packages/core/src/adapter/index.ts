// All that an adapter takes from core. It loads quickly, since a dev server waits for its config.

export { DEFAULT_MARGO_DIR, nearestAppRoot } from '../app/findAppRoot.ts';
export { packageRoot } from '../packageRoot.ts';
export { ROUTE_PREFIX } from '../shared/vocabulary.ts';
export * from './mount.ts';
export * from './options.ts';
export * from './preview.ts';
