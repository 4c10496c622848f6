import {
  type BundlerOptions,
  isPreviewWanted,
  isTurnedOff,
  LOADER_SCRIPT,
  nearestAppRoot,
} from '@margo/core/adapter';
import { withLoader } from './withLoader.ts';
import { withPreview } from './withPreview.ts';
import { withRoutes } from './withRoutes.ts';

export interface MargoOptions extends BundlerOptions {
  /** Any folder inside the app, for `next dev <folder>` run from elsewhere. Default: where the process runs. */
  cwd?: string;
}

type ConfigFunction<Config> = (phase: string, context: never) => Config | Promise<Config>;

const DEVELOPMENT_PHASE = 'phase-development-server';
const BUILD_PHASE = 'phase-production-build';

/** Adds margo to `next dev`, and to a build that is a preview. Otherwise the config is as given. Make it the outermost wrapper. */
export function withMargo<Config extends object>(
  nextConfig: Config | Promise<Config> | ConfigFunction<Config> = {} as Config,
  options: MargoOptions = {},
): (phase: string, context?: unknown) => Promise<Config> {
  const { margoDir, source = true, cwd = process.cwd() } = options;

  async function configure(phase: string, context?: unknown): Promise<Config> {
    const given = typeof nextConfig === 'function' ? nextConfig(phase, context as never) : nextConfig;
    const config: Config = await given;
    if (phase === BUILD_PHASE && isPreviewWanted(options))
      return { ...config, ...withPreview(config, { appRoot: nearestAppRoot(cwd, margoDir), margoDir }) };
    if (phase !== DEVELOPMENT_PHASE || isTurnedOff(options)) return config;
    const appRoot = nearestAppRoot(cwd, margoDir);
    return {
      ...config,
      ...withLoader(withRoutes(config, { appRoot, margoDir }), { appRoot, script: LOADER_SCRIPT }, source),
    };
  }

  // A wrapper around this one that expects an object then still finds the app's own settings.
  return Object.assign(configure, typeof nextConfig === 'function' ? {} : nextConfig);
}

export default withMargo;
