import { LOADER_SCRIPT } from '@margo/core/adapter';
import { stampSource } from '@margo/vite-plugin/stampSource';
import { CLIENT_ENTRY } from './withLoader.ts';

interface LoaderContext {
  resourcePath: string;
  getOptions(): { appRoot: string };
  callback(error: null, code: string, map?: object): void;
}

/** For webpack, and for Turbopack, which runs webpack's loaders. */
export default function loader(this: LoaderContext, code: string, map?: object): void {
  const { resourcePath } = this;
  const result = resourcePath.endsWith(CLIENT_ENTRY)
    ? { code: `${code}\n${LOADER_SCRIPT}\n`, map }
    : (stampSource(code, resourcePath, this.getOptions().appRoot) ?? { code, map });
  this.callback(null, result.code, result.map && { ...result.map });
}
