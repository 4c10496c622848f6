import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CHECKOUT } from './checkout.mjs';
import { run, runNode } from './run.mjs';

const PROGRAM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const EXTENSION = process.platform === 'win32' ? '.exe' : '';
const MACOS_PATHS = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];
const WINDOWS_PATHS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) => {
  const folder = process.env[variable];
  if (!folder) return [];
  return [
    join(folder, 'Google/Chrome/Application/chrome.exe'),
    join(folder, 'Microsoft/Edge/Application/msedge.exe'),
  ];
});

/** The arguments of each call that it takes to install Chromium, by package manager. */
const SYSTEM_INSTALLS = {
  'apt-get': [['update'], ['install', '-y', '--no-install-recommends', 'chromium', 'fonts-liberation']],
  dnf: [['install', '-y', 'chromium']],
  apk: [['add', 'chromium']],
};

/**
 * @param {string} program
 * @returns {string | undefined}
 */
function findOnPath(program) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, program + EXTENSION)).find(existsSync);
}

/** @returns {Promise<string | undefined>} The one that `MARGO_CHROMIUM` names, else the first that is installed. */
export async function findChromium() {
  const chosen = process.env.MARGO_CHROMIUM;
  if (chosen && existsSync(chosen)) return chosen;
  if (chosen)
    throw new Error(`MARGO_CHROMIUM names ${chosen}, which does not exist. Correct it or unset it.`);
  // Imported late: a fresh clone has no node_modules when the scripts start.
  const { chromium } = await import('playwright-core');
  const paths = [
    chromium.executablePath(),
    ...PROGRAM_NAMES.map(findOnPath),
    ...MACOS_PATHS,
    ...WINDOWS_PATHS,
  ];
  return paths.find((path) => path && existsSync(path));
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
async function downloadChromium(signal) {
  console.log('Found no Chromium. Downloading one…');
  const playwright = join(CHECKOUT, 'node_modules', 'playwright-core', 'cli.js');
  await runNode([playwright, 'install', '--no-shell', 'chromium'], { cwd: CHECKOUT, signal });
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
async function installSystemChromium(signal) {
  const [manager, calls] = Object.entries(SYSTEM_INSTALLS).find(([name]) => findOnPath(name)) ?? [];
  if (!manager || !calls) throw new Error('This system has no package manager that this script knows.');
  console.log(`Installing the system's Chromium package with ${manager}…`);
  const options = { cwd: CHECKOUT, signal, showOutput: true };
  for (const args of calls) {
    await (process.getuid?.() === 0 ? run(manager, args, options) : run('sudo', [manager, ...args], options));
  }
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<string>} The path of a Chromium, installed now if there was none.
 */
export async function ensureChromium(signal) {
  let path = await findChromium();
  for (const install of [downloadChromium, installSystemChromium]) {
    if (path) break;
    await install(signal).catch((/** @type {Error} */ error) => {
      signal.throwIfAborted();
      console.error(error.message.split('\n')[0]);
    });
    path = await findChromium();
  }
  if (path) return path;
  throw new Error('Could not install Chromium. Install it or Chrome, or set MARGO_CHROMIUM to its path.');
}
