import { posix } from 'node:path';

/** The name of a component that has none but its file's: `Card` for `Card.vue` and for `Card/index.tsx`. */
export function componentOfFile(file: string): string {
  const { dir, name } = posix.parse(file);
  return (name === 'index' && posix.basename(dir)) || name;
}
