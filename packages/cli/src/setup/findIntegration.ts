import type { App } from './App.ts';
import { angularIntegration } from './angular/angularIntegration.ts';
import { devArguments } from './devScript.ts';
import type { Integration } from './Integration.ts';
import { nextIntegration } from './next/nextIntegration.ts';
import {
  astroIntegration,
  rspackIntegration,
  viteIntegration,
  webpackIntegration,
} from './plugins/pluginIntegrations.ts';

type Integrate = (app: App, args?: string) => Integration | null;

/** For a dev server that takes no plugin of margo's, whatever other configs lie about for tests. */
function behindSidecar(framework: string, port: number): Integrate {
  return (_app: App, args?: string): Integration | null =>
    args === undefined ? null : { framework, recipes: [], port };
}

/** Each with a pattern for the command that starts its dev server. Those built on another come before it. */
const FRAMEWORKS: [string, Integrate][] = [
  ['next', nextIntegration],
  ['astro(?:\\s+dev)?', astroIntegration],
  ['nux[ti]', behindSidecar('Nuxt', 3000)],
  ['(?:react-scripts|craco)\\s+start', behindSidecar('Create React App', 3000)],
  ['vue-cli-service\\s+serve', behindSidecar('Vue CLI', 8080)],
  ['gatsby\\s+develop', behindSidecar('Gatsby', 8000)],
  ['vite(?:\\s+(?:dev|serve))?', viteIntegration],
  ['rspack\\s+(?:serve|dev)', rspackIntegration],
  ['webpack(?:-cli)?\\s+(?:serve|server|s)|webpack-dev-server', webpackIntegration],
];

/** The framework that a script of the app starts. */
export async function findServedIntegration(app: App): Promise<Integration | null> {
  const served = FRAMEWORKS.map(([command, integrate]) => {
    const args = devArguments(app.manifest, command);
    return args === undefined ? null : integrate(app, args);
  });
  return (await angularIntegration(app.root, app.manifest)) ?? served.find(Boolean) ?? null;
}

/** By the dev script first, and then by dependencies and config files. */
export async function findIntegration(app: App): Promise<Integration> {
  return (
    (await findServedIntegration(app)) ??
    FRAMEWORKS.map(([, integrate]) => integrate(app)).find(Boolean) ?? { framework: null, recipes: [] }
  );
}

export function sidecarCommand({ packageManager }: App, { port = 8000 }: Integration): string {
  return `${packageManager.margo} serve --target http://localhost:${port}`;
}
