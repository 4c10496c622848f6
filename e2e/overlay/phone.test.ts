import { expect, test } from 'vitest';
import { violationsIn } from '../support/axe.ts';
import { useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

test('on a phone, an element is scrolled out from under its panel once, and the toolbar passes axe', async () => {
  const { page, overlay, pin } = await openApp({
    markup: '<div style="padding:240px 0 900px"><button data-testid="buy">Buy now</button></div>',
    comments: { one: { body: 'A long story.\n\n'.repeat(30) } },
    preparePage: (page) => page.setViewportSize({ width: 360, height: 640 }),
  });
  await pin('one').click();
  const gap = async () => {
    const [element, panel] = await Promise.all(
      [page.getByTestId('buy'), overlay.locator('.thread')].map((each) => each.boundingBox()),
    );
    return element.y > 0 && panel.y - element.y - element.height;
  };
  await expect.poll(gap).toBeGreaterThan(0);

  await page.evaluate(() => scrollTo(0, 0));
  expect(await violationsIn(page, '.toolbar')).toEqual([]);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});
