import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build, type Rolldown } from 'vite';
import { launchBrowser } from '../../../e2e/support/browser.ts';
import type { Extras, Outcome } from './outcome.ts';
import type * as InPage from './page/index.ts';

const BATCH_SIZE = 100;

type Functions = typeof InPage;

async function bundle(): Promise<string> {
  const entry = join(import.meta.dirname, 'page/index.ts');
  const [result] = (await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { tsconfigPaths: true },
    build: { write: false, minify: false, lib: { entry, name: 'lab', formats: ['iife'] } },
  })) as Rolldown.RolldownOutput[];
  return result?.output[0].code ?? '';
}

/** A browser page with the matcher's source and the functions of `page/` in it, and no network. */
export class Lab {
  private constructor(
    private readonly browser: Browser,
    readonly page: Page,
    private readonly script: string,
  ) {}

  static async open(): Promise<Lab> {
    const [browser, script] = await Promise.all([launchBrowser(), bundle()]);
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.route('**', (route) => route.abort());
    const lab = new Lab(browser, page, script);
    await lab.load('<!doctype html><body>');
    return lab;
  }

  async load(markup: string): Promise<void> {
    await this.page.setContent(markup);
    await this.page.evaluate(`${this.script}; globalThis.lab = lab; undefined`);
  }

  /** As JSON both ways, which is much faster than Playwright's own encoding. */
  async call<Name extends keyof Functions>(
    name: Name,
    ...args: Parameters<Functions[Name]>
  ): Promise<ReturnType<Functions[Name]>> {
    return JSON.parse(
      await this.page.evaluate(`JSON.stringify(lab.${name}(...${JSON.stringify(args)}) ?? null)`),
    );
  }

  /** In batches, since the browser frees the old pages only between tasks. */
  async runTrials(firstSeed: number, count: number, extras: Extras): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (let done = 0; done < count; done += BATCH_SIZE) {
      outcomes.push(
        ...(await this.call('runTrials', firstSeed + done, Math.min(BATCH_SIZE, count - done), extras)),
      );
    }
    return outcomes;
  }

  close(): Promise<void> {
    return this.browser.close();
  }
}
