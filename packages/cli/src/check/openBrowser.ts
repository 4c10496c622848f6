import { readFileSync } from 'node:fs';
import { decodeText, MargoError, messageOf, ROUTE_PREFIX } from '@margo/core';
import { type BrowserContext, chromium } from 'playwright-core';
import { findBrowser } from './findBrowser.ts';

export interface BrowserOptions {
  browser?: string;
  /** An absolute path. */
  storageState?: string;
}

/** A dev server may compile a page on its first visit. */
const PAGE_LOAD_MS = 60_000;

/** The parser's own message would quote the file, which holds secrets. */
function readLogin(file: string): { cookies: []; origins: [] } {
  try {
    const state = JSON.parse(decodeText(readFileSync(file)).text);
    if (Array.isArray(state.cookies) || Array.isArray(state.origins))
      return { cookies: [], origins: [], ...state };
  } catch {
    // The cure is the same whatever is wrong.
  }
  throw new MargoError(
    'invalid',
    `${file} is missing or is not a saved login. Make one with: npx playwright-core open --channel chrome --save-storage=login.json <your app's address>`,
  );
}

export function firstLineOf(error: unknown): string {
  return messageOf(error)
    .split('\n', 1)
    .join('')
    .replace(/^[\w.]+: /, '');
}

export async function withBrowser<Result>(
  options: BrowserOptions,
  use: (context: BrowserContext) => Promise<Result>,
): Promise<Result> {
  const storageState = options.storageState === undefined ? undefined : readLogin(options.storageState);
  const executablePath = findBrowser(options.browser);
  const browser = await chromium.launch({ executablePath }).catch((error) => {
    throw new MargoError(
      'unavailable',
      `${executablePath} did not start (${firstLineOf(error)}). Give another with --browser.`,
    );
  });
  try {
    // Dev servers mostly sign their own certificates.
    const context = await browser.newContext({ storageState, ignoreHTTPSErrors: true });
    context.setDefaultNavigationTimeout(PAGE_LOAD_MS);
    // The overlay would be in the pictures.
    await context.route(`**${ROUTE_PREFIX}bootstrap.js`, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: '' }),
    );
    return await use(context);
  } finally {
    await browser.close();
  }
}
