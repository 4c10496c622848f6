import { stampSource } from '@margo/vite-plugin/stampSource';
import { CLIENT_ENTRY, type LoaderOptions } from './withLoader.ts';

interface LoaderContext {
  resourcePath: string;
  getOptions(): LoaderOptions;
  callback(error: null, code: string, map?: object): void;
}

/** For webpack, and for Turbopack, which runs webpack's loaders. */
export default function loader(this: LoaderContext, code: string, map?: object): void {
  const { resourcePath } = this;
  const { appRoot, script } = this.getOptions();
  const result = resourcePath.endsWith(CLIENT_ENTRY)
    ? { code: `${code}\n${script}\n`, map }
    : (stampSource(code, resourcePath, appRoot) ?? { code, map });
  this.callback(null, result.code, result.map && { ...result.map });
}
