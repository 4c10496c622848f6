import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const CHECKOUT = join(import.meta.dirname, '..', '..');

/**
 * @typedef {object} Manifest
 * @property {string} packageManager
 * @property {string[]} files
 * @property {Record<string, string>} scripts
 */

/** @returns {Manifest} */
export function readManifest() {
  return JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
}
