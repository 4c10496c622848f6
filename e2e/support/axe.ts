import axe from 'axe-core';

/** What axe-core finds wrong within the overlay, once its motion has ended. */
export async function violationsIn(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const host = document.querySelector('margo-overlay');
    await Promise.allSettled(host.shadowRoot.getAnimations().map(({ finished }) => finished));
    const { violations } = await window.axe.run(host);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}
