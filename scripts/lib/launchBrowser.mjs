import { findChromium } from './chromium.mjs';

// Keeps the browser from calling home, so a test talks to its own servers only.
const QUIET_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

// Each window would start pages of its own for an address bar that nobody sees, at twice the cost of the test's.
const WINDOW_FEATURES =
  'InitialWebUI,PreloadTopChromeWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup';
// Chromium reads only the last such list, so these of Playwright's are named again.
const DISTURBING_FEATURES =
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,MediaRouter,OptimizationHints,PaintHolding,Translate';

/**
 * A headless Chromium. Throws when there is none: a browser test is never skipped.
 * @param {string[]} [moreArgs]
 * @returns {Promise<import('playwright-core').Browser>}
 */
export async function launchBrowser(moreArgs = []) {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error('Found no Chromium. Install one, or set MARGO_CHROMIUM to its path.');
  // Imported late: a fresh clone has no node_modules when the scripts start.
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath,
    args: [...QUIET_ARGS, `--disable-features=${WINDOW_FEATURES},${DISTURBING_FEATURES}`, ...moreArgs],
    // Playwright would end the process at once, before a script has stopped its servers.
    handleSIGINT: false,
  });
}
