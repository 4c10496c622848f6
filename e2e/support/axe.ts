import axe from 'axe-core';

/** What axe-core finds wrong within the overlay, or a part of it, once its motion has ended. */
export async function violationsIn(page, selector) {
  await page.evaluate(axe.source);
  return page.evaluate(async (selector) => {
    const host = document.querySelector('margo-overlay');
    await Promise.allSettled(host.shadowRoot.getAnimations().map(({ finished }) => finished));
    const { violations } = await window.axe.run(selector ? host.shadowRoot.querySelector(selector) : host);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }, selector);
}
