import axe from 'axe-core';

/** What axe-core finds in the open panel, in light and in dark. */
export async function axeFindings(page) {
  await page.evaluate(axe.source);
  const findings = [];
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await page.evaluate(() =>
      window.axe.run({ fromShadowDom: ['margo-overlay', '.panel'] }),
    );
    findings.push(
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`)),
    );
  }
  return findings;
}
