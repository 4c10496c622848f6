import { isAbsolute } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import { mayHaveElements } from './mayHaveElements.ts';
import type { JsxParser } from './parseJsx.ts';

interface BundlerContext {
  meta?: { rolldownVersion?: string };
  parse(code: string, options: object): unknown;
}

/** Rolldown's parser is native and loaded already, while Babel's is slow until it has warmed up. */
function nativeParser(context: BundlerContext): JsxParser | undefined {
  if (!context.meta?.rolldownVersion) return undefined;
  return (code, file) =>
    context.parse(code, { lang: file.endsWith('.tsx') ? 'tsx' : 'jsx' }) as ReturnType<JsxParser>;
}

/** `stampSource` as a plugin for any of unplugin's bundlers. `appRootFor` gives nothing for a file to leave alone. */
export function sourceStamps(appRootFor: (file: string) => string | undefined): UnpluginOptions {
  return {
    name: 'margo:source',
    enforce: 'pre',
    transform: {
      // With a query, a Vue file's id stands for one of its blocks, or for its text as a string.
      filter: { id: /\.vue$|\.([jt]sx|m?js)(\?|$)/ },
      async handler(code, id) {
        const file = id.replace(/\?.*/s, '');
        const appRoot = isAbsolute(file) && !/[\\/]node_modules[\\/]/.test(file) && appRootFor(file);
        if (!appRoot || (file !== id && file.endsWith('.vue')) || !mayHaveElements(code, file)) return null;
        const { stampSource } = await import('./stampSource.ts');
        return stampSource(code, file, appRoot, nativeParser(this));
      },
    },
  };
}
