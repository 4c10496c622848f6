import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Solid compiles a call among a tag's children differently from a tag, so its JSX must keep its shape. */
const OTHER_JSX_LIBRARY = /^(solid-js|preact|vue|@builder\.io\/qwik|@qwik\.dev\/core)$/;

const answers = new Map<string, boolean>();

function dependenciesOf(appRoot: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(join(appRoot, 'package.json'), 'utf8').trim());
    return Object.keys({
      ...manifest.dependencies,
      ...manifest.devDependencies,
      ...manifest.peerDependencies,
    });
  } catch {
    return [];
  }
}

/** Whether all of the app's JSX is sure to be React's. */
export function isReactApp(appRoot: string): boolean {
  if (!answers.has(appRoot)) {
    const names = dependenciesOf(appRoot);
    answers.set(appRoot, names.includes('react') && !names.some((name) => OTHER_JSX_LIBRARY.test(name)));
  }
  return answers.get(appRoot) === true;
}
