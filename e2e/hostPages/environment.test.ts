import { expect, test } from 'vitest';
import { PLAIN_HOST, pageOf, useHostSite } from './support/hostSite.ts';

const BUY = '<p style="margin:90px"><button id="buy">Buy now</button></p>';

const site = useHostSite({ files: { 'index.html': pageOf(BUY) }, config: { base: '/shop/' } });

test('it works on plain HTTP, where copying a link works or says that it did not', async () => {
  const { page, overlay, commentOn, pin, field } = await site.open(BUY, {
    origin: `http://${PLAIN_HOST}:${site.port}`,
  });
  expect(await page.evaluate(() => [isSecureContext, 'randomUUID' in crypto])).toEqual([false, false]);
  const { id } = await commentOn(page.locator('#buy'));
  await pin(id).click();
  await overlay.locator('.overflow > button').click();
  await overlay.getByRole('button', { name: 'Copy link' }).click();
  await overlay
    .getByText(/copied/i)
    .first()
    .waitFor();
  await field('Reply').press('ControlOrMeta+V');
  expect(await field('Reply').inputValue()).toContain(`#margo=${id}`);
});

test('it loads with no violation under nonces and Trusted Types', async () => {
  const policy = `default-src 'self'; img-src data:; script-src 'nonce-abc'; style-src 'nonce-abc'; require-trusted-types-for 'script'`;
  const { page, commentOn, pin, field, button, overlay } = await site.open(
    '<script nonce="abc"></script><h1>Plans</h1><br><br><button id="buy">Buy now</button>',
    {
      prepare: (page) =>
        page.route('**/*.html', async (route) => {
          const response = await route.fetch();
          // Vite's own client gets a nonce only from `html.cspNonce`.
          const body = (await response.text()).replace(/<script[^>]*@vite\/client"><\/script>/, '');
          await route.fulfill({
            response,
            body,
            headers: { ...response.headers(), 'content-security-policy': policy },
          });
        }),
    },
  );
  const { id, body } = await commentOn(page.locator('#buy'));
  await pin(id).click();
  await field('Reply').fill('**Bold** and `code`');
  await page.keyboard.press('Enter');
  await overlay.locator('strong', { hasText: 'Bold' }).waitFor();
  await button('Inbox').click();
  await overlay.getByText(body).waitFor();
});

test('a pin shows on its own route only, whatever noise the address has', async () => {
  const { page, commentOn, pin } = await site.open(null, { path: '/shop/plans?utm_source=x' });
  const onPath = await commentOn(page.locator('#buy'));
  await page.evaluate(() => history.pushState(null, '', '/shop/#/a'));
  const onHash = await commentOn(page.locator('#buy'));
  const shown = () =>
    pin().evaluateAll((pins) =>
      pins.filter((each) => each.checkVisibility()).map(({ dataset }) => dataset.margoPin),
    );
  for (const [go, expected] of [
    [() => location.assign('#/b'), []],
    [() => history.back(), [onHash.id]],
    [() => history.pushState(null, '', '/shop/plans/?fbclid=1#prices'), [onPath.id]],
    [() => history.replaceState(null, '', '/shop/plans/team'), []],
    [() => history.replaceState(null, '', '/shop/?utm_source=x#/a/'), [onHash.id]],
  ]) {
    await page.evaluate(go);
    await expect.poll(shown).toEqual(expected);
  }
});

test('ten tabs all load, and each is current when it is shown', async () => {
  const { page, context } = await site.open(BUY);
  const tabs = [page];
  while (tabs.length < 10) {
    const tab = await context.newPage();
    await tab.goto(page.url());
    await tab.locator('[data-sync]:not([data-sync=connecting])').waitFor();
    tabs.push(tab);
  }
  const target = { url: new URL(page.url()).pathname, selector: '#buy', text: 'Buy now', role: 'button' };
  site.writeComments({ late: { target } });
  for (const tab of tabs) {
    await tab.bringToFront();
    await tab.locator('[data-margo-pin=late]').waitFor();
  }
});

test('an error or a rejection in margo reaches no handler of the app, and the app’s own still do', async () => {
  const { page, complaints, commentOn } = await site.open(`${BUY}<script>window.caught = [];
    addEventListener('error', (event) => { caught.push(event.message); event.preventDefault() }, true);
    addEventListener('unhandledrejection', (event) => { caught.push(event.reason.message); event.preventDefault() }, true);
  </script>`);
  const faults = (owner) =>
    `setTimeout(() => { throw new Error('${owner}') }); Promise.reject(new Error('${owner}'))`;
  for (const [url, owner] of [
    ['/__margo/overlay/faulty.js', 'margo'],
    ['/faulty.js', 'app'],
  ]) {
    await page.route(site.origin + url, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: faults(owner) }),
    );
    await page.addScriptTag({ url });
  }
  await expect
    .poll(() => page.evaluate(() => caught.map((message) => message.split(' ').at(-1))))
    .toEqual(['app', 'app']);
  expect(complaints.splice(0)).toEqual(Array(2).fill(expect.stringContaining('[margo]')));
  await commentOn(page.locator('#buy'));
});
