import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const EXTENSION = process.platform === 'win32' ? '.exe' : '';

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

function findChromium() {
  if (process.env.MARGO_CHROMIUM) return process.env.MARGO_CHROMIUM;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name + EXTENSION))).find(
    (path) => existsSync(path),
  );
  if (!found) throw new Error('No Chromium on PATH. Install one, or set MARGO_CHROMIUM to its executable.');
  return found;
}

/** A headless Chromium. Throws when there is none: a browser test is never skipped. */
export async function launchBrowser(moreArgs = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: [...QUIET_ARGS, `--disable-features=${WINDOW_FEATURES},${DISTURBING_FEATURES}`, ...moreArgs],
  });
}
