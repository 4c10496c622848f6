import { createRequire } from 'node:module';

/** A library that is loaded on its first use. Together such libraries take as long to load as Node takes to start. */
export function requireLater<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => {
    library ??= createRequire(import.meta.url)(name) as Library;
    return library;
  };
}
