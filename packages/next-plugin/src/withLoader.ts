import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageRoot } from '@margo/core/adapter';
import type { NextConfig } from './NextConfig.ts';

/** Next runs this file in every page before it hydrates, in both routers. */
export const CLIENT_ENTRY = 'require-instrumentation-client.js';

export interface LoaderOptions {
  appRoot: string;
  /** What loads the overlay. */
  script: string;
}

function majorVersionOfNext(appRoot: string): number {
  return Number.parseInt(createRequire(join(appRoot, 'package.json'))('next/package.json').version, 10);
}

/** Adds margo's loader to the bundler in use: it loads the overlay, and stamps source positions if `source`. */
export function withLoader(config: NextConfig, options: LoaderOptions, source: boolean): NextConfig {
  const loaders = [{ loader: join(packageRoot(), 'dist', 'next-loader.js'), options }];

  // Next warns of a config for one bundler while it runs the other.
  if (process.env.TURBOPACK) {
    const forOwnFiles =
      majorVersionOfNext(options.appRoot) >= 16
        ? { condition: { not: 'foreign' }, loaders }
        : { foreign: false, default: { loaders } };
    // Rules are kept by their glob, so one that the app has too is spelt another way.
    const glob = config.turbopack?.rules?.['*.{tsx,jsx,js}'] ? '*.{tsx,jsx,js,js}' : '*.{tsx,jsx,js}';
    const rules = {
      [CLIENT_ENTRY]: { loaders },
      ...config.turbopack?.rules,
      ...(source && { [glob]: forOwnFiles }),
    };
    return { ...config, turbopack: { ...config.turbopack, rules } };
  }

  return {
    ...config,
    webpack(given, context) {
      const own = config.webpack?.(given, context) ?? given;
      const isWanted = (path: string): boolean =>
        path.endsWith(CLIENT_ENTRY) ||
        (source && /\.([jt]sx|js)$/.test(path) && !/[\\/]node_modules[\\/]/.test(path));
      own.module.rules.push({ enforce: 'pre', test: isWanted, use: loaders });
      return own;
    },
  };
}
