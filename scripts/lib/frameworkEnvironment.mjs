import { scratchEnvironment } from './scratchEnvironment.mjs';

const NO_TELEMETRY_OR_PROMPTS = {
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NG_FORCE_AUTOCOMPLETE: 'false',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
};

/**
 * @param {'development' | 'production'} mode Named, since a test runner sets `NODE_ENV` to "test".
 * @returns {NodeJS.ProcessEnv} The environment for a framework's dev server or build.
 */
export function frameworkEnvironment(mode) {
  const inherited = scratchEnvironment();
  const preload = `--import=${new URL('./loopbackFetch.mjs', import.meta.url)}`;
  return {
    ...inherited,
    ...NO_TELEMETRY_OR_PROMPTS,
    NODE_ENV: mode,
    NODE_OPTIONS: `${inherited.NODE_OPTIONS ?? ''} ${preload}`.trim(),
  };
}
