import { expect, test } from 'vitest';
import { useOverlayApp } from '../support/overlayApp.ts';
import { loadedFiles } from '../support/overlaySize.ts';

const openApp = useOverlayApp();

test('the browser chooses the language until the person does, and only that one is fetched', async () => {
  const { page, overlay, button } = await openApp({
    comments: { one: {} },
    preparePage: async (page) => {
      const browser = await page.context().newCDPSession(page);
      await browser.send('Emulation.setUserAgentOverride', {
        userAgent: '',
        acceptLanguage: 'fr-FR,de-AT,en',
      });
    },
  });
  const fetched = async () => (await loadedFiles(page)).flatMap((file) => /^(\w\w)-/.exec(file)?.[1] ?? []);
  await button('Aufgabe von Sample Designer, ungelesen').waitFor();
  await button('Einstellungen').click();
  await overlay.getByText('Von einem KI-Modell übersetzt').waitFor();
  expect(await fetched()).toEqual(['de']);

  await overlay.getByRole('combobox').selectOption({ label: '日本語' });
  await overlay.getByText('AIモデルによる翻訳').waitFor();
  await page.reload();
  await button('設定').click();
  expect(await fetched()).toEqual(['ja']);
  expect(await button('設定').evaluate((element) => element.closest('[lang]').lang)).toBe('ja');

  await overlay.getByRole('combobox').selectOption('es');
  await button('Ajustes').waitFor();
  await overlay.getByRole('combobox').selectOption('');
  await button('Einstellungen').waitFor();
});
