/** @typedef {import('playwright-core').Locator} Locator */

/** Long enough for a dev server's first page on a busy machine. */
const PATIENCE_MS = 45_000;

/** Uses the overlay as a person does. It finds things by their class, so that it works in every language. */
export class Visitor {
  /**
   * @param {import('playwright-core').Page} page
   * @param {string} url
   */
  constructor(page, url) {
    this.page = page;
    this.url = url;
    page.setDefaultTimeout(PATIENCE_MS);
  }

  /** @type {(selector: string) => Locator} */
  find = (selector) => this.page.locator('margo-overlay').locator(selector).first();

  /** @type {(selector: string) => Promise<void>} */
  see = (selector) => this.find(selector).waitFor();

  /** @type {(selector: string, result?: string) => Promise<void>} */
  press = async (selector, result) => {
    await this.find(selector).click();
    if (result) await this.see(result);
  };

  /** Loads a page with no drafts or preferences. @type {(path: string, ready?: string) => Promise<void>} */
  arrive = async (path, ready = '[data-sync]:not([data-sync=connecting])') => {
    // Leaving first makes it a load, also where only the hash differs.
    await this.page.goto('about:blank');
    await this.page.goto(this.url + path, { waitUntil: 'commit' });
    await this.page.locator('main h1').waitFor();
    await this.see(ready);
  };

  /** @type {(id: string, result?: string) => Promise<void>} */
  openThread = async (id, result = '.thread .entry') => {
    await this.page.evaluate((hash) => location.assign(hash), `#margo=${id}`);
    await this.see(result);
  };

  /** Scrolls an element of the app into view. @type {(selector: string) => Promise<DOMRect>} */
  boxOf = (selector) =>
    this.page
      .locator(`main ${selector}`)
      .first()
      .evaluate((element) => {
        element.scrollIntoView({ block: 'nearest' });
        return element.getBoundingClientRect().toJSON();
      });

  /** @type {(selector: string) => Promise<void>} */
  pointAt = async (selector) => {
    const { x, y, width, height } = await this.boxOf(selector);
    await this.page.mouse.move(x + width / 2, y + height / 2, { steps: 2 });
  };

  /** @type {() => Promise<void>} */
  startPicking = () => this.press('.toolbar button', '.picker');

  /** Opens the composer on an element of the app. @type {(selector: string) => Promise<void>} */
  pick = async (selector) => {
    await this.startPicking();
    await this.pointAt(selector);
    await this.page.mouse.down();
    await this.page.mouse.up();
    await this.see('.composer textarea');
  };

  /** @type {(text: string) => Promise<void>} */
  write = (text) => this.find('.composer > textarea').fill(text);

  /** Answers one of margo's routes in the server's place. @type {(route: string, json: unknown) => Promise<unknown>} */
  stage = (route, json) =>
    this.page.route(`**/__margo/${route}`, (request) => request.fulfill({ body: JSON.stringify(json) }));
}

/**
 * @param {import('playwright-core').Browser} browser
 * @param {string} url
 * @param {import('playwright-core').BrowserContextOptions} options
 * @returns {Promise<Visitor>}
 */
export async function openVisitor(browser, url, options) {
  const page = await browser.newPage({ reducedMotion: 'reduce', locale: 'en-GB', ...options });
  await page.addInitScript(() => {
    if (location.protocol !== 'http:') return;
    localStorage.clear();
    sessionStorage.clear();
  });
  return new Visitor(page, url);
}
