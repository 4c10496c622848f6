import { createRequire } from 'node:module';
import type { Rolldown } from 'tsdown';

const PREFIX = '\0builtin:';
const PICK = `${PREFIX}pick`;
const PICK_SOURCE = `
  import { createRequire } from 'node:module';
  const load = createRequire(import.meta.url);
  export const pick = (id, name) => (name ? load(id)[name] : load(id));
`;

/** Each export is marked pure, so that only those in use are left in the bundle. */
function sourceOf(id: string): string {
  const names = Object.keys(createRequire(import.meta.url)(id)).filter((name) => /^[a-z]\w*$/i.test(name));
  return [
    `import { pick } from ${JSON.stringify(PICK)};`,
    `export default /* @__PURE__ */ pick('${id}');`,
    ...names.map(
      (name) => `const _${name} = /* @__PURE__ */ pick('${id}', '${name}'); export { _${name} as ${name} };`,
    ),
  ].join('\n');
}

/**
 * Gets Node's own modules with `require`. An `import` reads every export, and so loads streams, Web Crypto and
 * more that a command never uses.
 */
export function requireBuiltins(): Rolldown.Plugin {
  return {
    name: 'require-builtins',
    resolveId: {
      order: 'pre',
      handler(id, _importer, { kind }) {
        if (id === PICK) return id;
        return id.startsWith('node:') && kind === 'import-statement' && id !== 'node:module'
          ? PREFIX + id
          : null;
      },
    },
    load(id) {
      if (id === PICK) return PICK_SOURCE;
      return id.startsWith(PREFIX) ? sourceOf(id.slice(PREFIX.length)) : null;
    },
  };
}
