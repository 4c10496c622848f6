/** @typedef {import('./photographStates.mjs').Tour} Tour */

const FIGURE = '[data-testid=revenue]';

/** @type {Tour} */
const toolbar = {
  async walk({ arrive, press, page }, shoot) {
    await arrive('/', '[data-margo-pin]:visible');
    await shoot('toolbar');
    await press('.toolbar .icon:not(.optional)', '.settings');
    await shoot('settings');
    await press('.settings > .button', '.help');
    await shoot('help');
    await page.keyboard.press('Escape');
    await press('.fold', '[data-collapsed]');
    await shoot('collapsed');
  },
};

/** @type {Tour} */
const picker = {
  async walk({ arrive, startPicking, pointAt, boxOf, press, see, page: { mouse } }, shoot) {
    await arrive('/');
    await startPicking();
    await pointAt(FIGURE);
    await shoot('element');

    await press('.tool:nth-child(3)');
    const heading = await boxOf('h1');
    const card = await boxOf('.figure');
    await mouse.move(card.right + 4, card.top + 40);
    if (card.right + 40 > (await boxOf('.thirds')).right) await mouse.move(card.left + 80, card.bottom + 6);
    await shoot('gap');

    for (const [name, position, { left, top, bottom }] of /** @type {const} */ ([
      ['text', 2, heading],
      ['area', 4, card],
    ])) {
      await press(`.tool:nth-child(${position})`);
      await mouse.move(left + 2, top + 12);
      await mouse.down();
      await mouse.move(left + 120, bottom - 12, { steps: 3 });
      await shoot(name);
      await mouse.up();
      await see('.composer');
      await startPicking();
    }
    await press('.tool:nth-child(5)', '.composer');
    await shoot('whole-page');
  },
};

/** @type {Tour} */
const composer = {
  async walk({ arrive, pick, write, press, see, find, page }, shoot) {
    await arrive('/');
    await pick(FIGURE);
    await shoot('empty');
    await write('Is this before tax? @');
    await see('#mention-1');
    await shoot('mentions');
    await write('Make it look like this.');
    const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 240, height: 160 } });
    await find('.attach input').setInputFiles({ name: 'sketch.png', mimeType: 'image/png', buffer });
    await see('.thumbnail :is(canvas, img)');
    await shoot('image');
    await press('.thumbnail button');
    await press('.suggest-editor > button', '.traits');
    await find('#suggest-color').fill('#1d6b54');
    await shoot('suggest');
  },
};

/** @type {Tour} */
const sending = {
  async walk({ arrive, pick, write, press, stage, page }, shoot) {
    await stage('me', null);
    await arrive('/');
    await pick(FIGURE);
    await write('Show the cents too.');
    await press('.send-tools .primary', '.identity');
    await shoot('identity');
    await press('.identity [type=button]');
    await page.route('**/__margo/me', (route) => route.abort());
    await press('.send-tools .primary', '[role=alert]');
    await shoot('failed');
  },
};

/** @type {Record<string, Tour>} */
export const WRITING_TOURS = { toolbar, picker, composer, sending };
