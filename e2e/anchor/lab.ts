import { afterAll, beforeAll, expect, test } from 'vitest';
import { Lab } from '../../bench/anchors/support/Lab.ts';

export let browser: Lab;

/** Call once in a test file, to give it one browser page with the matcher in it. */
export function useLab() {
  beforeAll(async () => {
    browser = await Lab.open();
    await browser.page.evaluate(() => {
      window.show = (markup) => {
        document.body.setHTMLUnsafe(markup);
        for (const frame of document.querySelectorAll('iframe[data-content]')) {
          frame.contentDocument.body.innerHTML = frame.dataset.content;
        }
      };
      window.findIt = (root = document) =>
        root.querySelector('[data-it]') ??
        [...root.querySelectorAll('*')]
          .flatMap((element) => element.shadowRoot ?? element.contentDocument ?? [])
          .map((inner) => findIt(inner))
          .find(Boolean);
      window.answer = (target, root) => {
        const { element, state } = lab.resolve(target, root);
        return element ? `${state} on ${element.hasAttribute('data-it') ? 'it' : 'another'}` : state;
      };
    });
  });

  afterAll(() => browser?.close());
}

/** Captures the element marked `data-it`. */
export function captureIn(markup) {
  return browser.page.evaluate((markup) => {
    show(markup);
    return JSON.parse(JSON.stringify(lab.capture(findIt())));
  }, markup);
}

/** The state, and whether the element found is the one marked `data-it`. */
export function resolveIn(markup, target) {
  return browser.page.evaluate(
    ([markup, target]) => {
      show(markup);
      return answer(target);
    },
    [markup, target],
  );
}

export function testChanges(cases) {
  test.each(cases)('%s', async (_, before, after, expected) => {
    expect(await resolveIn(after, await captureIn(before))).toMatch(expected);
  });
}

export const FOUND = /^(exact|moved) on it$/;
export const it = (isIt) => (isIt ? 'data-it' : '');
