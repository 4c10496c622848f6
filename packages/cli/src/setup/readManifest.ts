import { join } from 'node:path';
import { decodeText, MargoError, messageOf } from '@margo/core';
import * as v from 'valibot';
import { readIfPresent } from './planFile.ts';

/** The scripts that may start a dev server, the likeliest first. */
export const DEV_SCRIPTS = ['dev', 'start', 'serve'];

const optionalText = v.fallback(v.optional(v.string()), undefined);
const table = v.fallback(v.record(v.string(), v.unknown()), {});
const manifestSchema = v.object({
  name: optionalText,
  type: optionalText,
  workspaces: v.optional(v.unknown()),
  scripts: table,
  dependencies: table,
  devDependencies: table,
});
export type Manifest = v.InferOutput<typeof manifestSchema>;

export async function readManifest(appRoot: string): Promise<Manifest> {
  const path = join(appRoot, 'package.json');
  const bytes = await readIfPresent(path);
  try {
    return v.parse(manifestSchema, bytes ? JSON.parse(decodeText(bytes).text) : {});
  } catch (error) {
    throw new MargoError(
      'unavailable',
      `${path} is not a valid JSON object (${messageOf(error)}). Fix it, then run the command again.`,
    );
  }
}

export function dependsOn(manifest: Manifest, name: string): boolean {
  return name in manifest.dependencies || name in manifest.devDependencies;
}
