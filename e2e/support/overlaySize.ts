import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { availableLanguages } from '../../packages/overlay/src/locales/languages.ts';

const FOLDER = join(import.meta.dirname, '../../dist/overlay');

/** In bytes, each file gzipped by itself, as it would be sent. */
export function gzippedSize(files: string[]): number {
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(join(FOLDER, file))).length, 0);
}

/** The overlay's files that a page has fetched so far. */
export function loadedFiles(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => /__margo\/overlay\/(.+)/.exec(name)?.[1] ?? []),
  );
}

/** All that can be fetched, with the largest catalogue. It follows imports, as older builds may lie around. */
export function everythingInOneLanguage(): string[] {
  const built = readdirSync(FOLDER);
  const files = new Set(['main.js']);
  for (const file of files) {
    const source = readFileSync(join(FOLDER, file), 'utf8');
    for (const other of built) if (source.includes(`./${other}`)) files.add(other);
  }
  const translations = [...files]
    .filter((file) => availableLanguages().some((tag) => file.startsWith(`${tag}-`)))
    .sort((a, b) => gzippedSize([b]) - gzippedSize([a]));
  return [...files].filter((file) => !translations.slice(1).includes(file));
}
