import { type BundlerOptions, isTurnedOff, LOADER_SCRIPT, mount, nearestAppRoot } from '@margo/core/adapter';
import type { UnpluginFactory } from 'unplugin';
import { sourceStamps } from './source/sourceStamps.ts';

interface DevServer {
  options: { allowedHosts?: unknown };
}

type SetupMiddlewares = (middlewares: unknown[], devServer: DevServer) => unknown[];

/** The part of a compiler that webpack and Rspack have in common. Neither need be installed. */
interface Compiler {
  context: string;
  options: { devServer?: false | { setupMiddlewares?: SetupMiddlewares } };
  hooks: { shutdown: { tapPromise(name: string, task: () => Promise<void>): void } };
  webpack: {
    EntryPlugin: new (context: string, entry: string, options: { name: undefined }) => BundlerPlugin;
  };
}

export interface BundlerPlugin {
  apply(compiler: object): void;
}

/** `all` and `auto` name no host. */
function hostsIn(allowedHosts: unknown): string[] {
  return [allowedHosts]
    .flat()
    .filter((host): host is string => typeof host === 'string' && !/^(all|auto)$/.test(host));
}

/** margo for webpack and Rspack. It acts only once a dev server starts, so no build holds a trace of it. */
export const bundlerPlugin: UnpluginFactory<BundlerOptions | undefined, true> = (options = {}) => {
  if (isTurnedOff(options)) return [];
  const { margoDir, source = true } = options;
  let servedRoot: string | undefined;

  function serve(compiler: Compiler, { options: { allowedHosts } }: DevServer): unknown {
    const appRoot = nearestAppRoot(compiler.context, margoDir);
    const handler = mount({
      cwd: appRoot,
      appRoot,
      margoDir,
      allowedHosts: hostsIn(allowedHosts),
    });
    servedRoot = appRoot;
    compiler.hooks.shutdown.tapPromise('margo', handler.close);
    // An entry with no name joins every other, as the dev server's own client does.
    const loader = `data:text/javascript,${encodeURIComponent(LOADER_SCRIPT)}`;
    new compiler.webpack.EntryPlugin(compiler.context, loader, { name: undefined }).apply(compiler);
    return { name: 'margo', middleware: handler };
  }

  function wrapDevServer(given: object): void {
    const compiler = given as Compiler;
    const { devServer = {} } = compiler.options;
    if (devServer === false) return;
    const setupMiddlewares: SetupMiddlewares = (middlewares, server) => [
      serve(compiler, server),
      ...(devServer.setupMiddlewares?.(middlewares, server) ?? middlewares),
    ];
    compiler.options.devServer = { ...devServer, setupMiddlewares };
  }

  const main = { name: 'margo', webpack: wrapDevServer, rspack: wrapDevServer };
  return source ? [main, sourceStamps(() => servedRoot)] : [main];
};
