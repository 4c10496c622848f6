import { launchBrowser } from './launchBrowser.mjs';

/** A cold dev server compiles the page's scripts first. */
const MOUNT_LIMIT_MS = 60_000;

/**
 * Opens a page, and throws unless the overlay is mounted in it and `/__margo/me` answers.
 * @param {string} url
 * @param {{ limitMs?: number, signal?: AbortSignal }} [options]
 * @returns {Promise<string>} The e-mail address that margo answered with.
 */
export async function checkOverlay(url, { limitMs = MOUNT_LIMIT_MS, signal } = {}) {
  const browser = await launchBrowser();
  signal?.addEventListener('abort', () => browser.close());
  try {
    signal?.throwIfAborted();
    const page = await browser.newPage();
    /** @type {string[]} */
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(`The page threw: ${message}`));
    await page.goto(url, { timeout: MOUNT_LIMIT_MS });
    const pinButton = page.locator('margo-overlay').getByRole('button', { name: 'Pin', exact: true });
    await pinButton.waitFor({ timeout: limitMs }).catch(() => {
      throw new Error(
        [`No margo overlay appeared at ${url}. "margo doctor" checks the wiring.`, ...errors].join('\n'),
      );
    });
    // Not from inside the page, which a dev server may reload once it has bundled the dependencies.
    const response = await page.request.get(new URL('/__margo/me', url).href);
    const me = await response.json().catch(() => undefined);
    if (response.ok() && typeof me?.email === 'string') return me.email;
    const answer = (await response.text()).slice(0, 200);
    throw new Error(`/__margo/me gave no identity. It answered ${response.status()}: ${answer}`);
  } finally {
    await browser.close();
  }
}
