import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Finding,
  MAX_IMAGE_BYTES,
  type Pin,
  type Probe,
  packageRoot,
  pageKey,
  type Target,
} from '@margo/core';
import type { BrowserContext, Page } from 'playwright-core';

declare const margoProbe: Probe;

const USUAL_VIEWPORT = { w: 1280, h: 800 };
/** An app that holds a stream open never goes quiet. */
const QUIET_NETWORK_MS = 2000;
const LOOK_AGAIN_MS = 250;
/** Shows an element among its neighbours. */
const PICTURE_MARGIN = 24;

function clamp(value: number, least: number, most: number): number {
  return Math.round(Math.min(most, Math.max(least, value)));
}

/** The window that the comment's author had. */
export function windowOf({ viewport = USUAL_VIEWPORT, colorScheme = 'light' }: Target): {
  size: { width: number; height: number };
  colorScheme: 'light' | 'dark';
} {
  return { size: { width: clamp(viewport.w, 240, 3840), height: clamp(viewport.h, 240, 2160) }, colorScheme };
}

function isAllWell({ state, suggestion = [] }: Finding): boolean {
  return state === 'exact' && suggestion.every(({ isInEffect }) => isInEffect);
}

/** One page of the app, open in the browser. */
export class Visit {
  readonly #page: Page;
  readonly #script = readFileSync(join(packageRoot(), 'dist', 'probe', 'main.js'), 'utf8');
  #status = 200;

  private constructor(page: Page) {
    this.#page = page;
  }

  static async open(context: BrowserContext, url: URL, target: Target): Promise<Visit> {
    const page = await context.newPage();
    const visit = new Visit(page);
    const { size, colorScheme } = windowOf(target);
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    visit.#status = (await page.goto(url.href))?.status() ?? visit.#status;
    await page.waitForLoadState('networkidle', { timeout: QUIET_NETWORK_MS }).catch(() => {});
    return visit;
  }

  /** Why this may not be the page that was asked for. */
  doubtAbout(url: URL): string | undefined {
    const now = new URL(this.#page.url());
    const keyOf = (each: URL): string => each.origin + pageKey(each.pathname + each.search + each.hash);
    if (keyOf(now) !== keyOf(url))
      return `the app went to ${now.origin}${now.pathname}; if that is its login, give --storage-state`;
    return this.#status >= 400 ? `the page answered with status ${this.#status}` : undefined;
  }

  /** Evaluated, which no content security policy forbids, and each time, as a dev server may reload the page. */
  async #probed(): Promise<Page> {
    await this.#page.evaluate(this.#script);
    return this.#page;
  }

  /** Looks until all is well or `patienceMs` has passed, since an app may take a while to draw. */
  async find(pins: Pin[], patienceMs: number): Promise<Finding[]> {
    const deadline = Date.now() + patienceMs;
    for (;;) {
      const isLast = Date.now() >= deadline;
      try {
        const findings = await (await this.#probed()).evaluate((given) => margoProbe.find(given), pins);
        if (isLast || findings.every(isAllWell)) return findings;
      } catch (error) {
        if (isLast) throw error;
      }
      await this.#page.waitForTimeout(LOOK_AGAIN_MS);
    }
  }

  /** Such as `button:contains("Buy")`, which test libraries take and browsers do not. */
  isInvalidSelector(selector: string): Promise<boolean> {
    return this.#page
      .evaluate((given) => {
        try {
          document.querySelector(given);
          return false;
        } catch {
          return true;
        }
      }, selector)
      .catch(() => false);
  }

  async recapture(target: Target): Promise<Target | undefined> {
    return (await this.#probed()).evaluate((given) => margoProbe.recapture(given), target);
  }

  /** A picture that is small enough to be attached: a PNG, or else a JPEG. */
  async photograph(target: Target): Promise<{ image: Buffer; extension: string } | undefined> {
    const box = await (await this.#probed()).evaluate((given) => margoProbe.reveal(given), target);
    if (!box) return undefined;
    const { width, height } = windowOf(target).size;
    const [x, y] = [
      clamp(box.left - PICTURE_MARGIN, 0, width - 1),
      clamp(box.top - PICTURE_MARGIN, 0, height - 1),
    ];
    const clip = {
      x,
      y,
      width: clamp(box.right + PICTURE_MARGIN, x + 1, width) - x,
      height: clamp(box.bottom + PICTURE_MARGIN, y + 1, height) - y,
    };
    const image = await this.#page.screenshot({ clip, animations: 'disabled' });
    if (image.length <= MAX_IMAGE_BYTES) return { image, extension: 'png' };
    return { image: await this.#page.screenshot({ clip, type: 'jpeg', quality: 70 }), extension: 'jpg' };
  }

  close(): Promise<void> {
    return this.#page.close();
  }
}
