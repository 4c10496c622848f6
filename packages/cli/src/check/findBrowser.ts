import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { MargoError } from '@margo/core';
import { chromium } from 'playwright-core';

const PROGRAMS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

function usualPlaces(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programsX86 } = process.env;
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
  return [
    ...within(PATH.split(delimiter), PROGRAMS),
    ...MAC_APPS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...within([PROGRAMFILES, programsX86, LOCALAPPDATA], WINDOWS_APPS),
    chromium.executablePath(),
  ];
}

/** The installed Chrome, Chromium or Edge. margo never downloads one. */
export function findBrowser(given = process.env.MARGO_CHROMIUM): string {
  const found = (given ? [given] : usualPlaces()).find((path) => existsSync(path));
  if (found) return found;
  throw new MargoError(
    'unavailable',
    `${given ? `There is no browser at ${given}` : 'Found no Chrome or Chromium'}. Install one, or give its path with --browser or MARGO_CHROMIUM.`,
  );
}
