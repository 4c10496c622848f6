import { violationsIn } from './axe.ts';

/** What axe-core finds in the open panel, in dark and in light. */
export async function panelViolations(page) {
  const found = [];
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    found.push(...(await violationsIn(page, '.panel')));
  }
  return found;
}
