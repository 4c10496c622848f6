import { describe, expect, test } from 'vitest';
import { captureIn, useLab } from './lab.ts';

useLab();

describe('capture', () => {
  test('prefers a test id', async () => {
    expect(await captureIn('<a data-it data-testid="docs" href="/">Read\n the docs</a>')).toMatchObject({
      selector: '[data-testid="docs"]',
      text: 'Read the docs',
      role: 'link',
    });
  });

  test.each(['_r_1_', ':r1:', 'radix-«r5»', 'mui-42', 'a3f9c2e1'])(
    'skips the generated id %s',
    async (id) => {
      expect(JSON.stringify(await captureIn(`<button data-it id="${id}">Go</button>`))).not.toContain(id);
    },
  );

  test('keeps what an author wrote of class names', async () => {
    const classes = 'btn-primary Card_title__aB3dE _price_1x2y3_12 css-1q2w3e sc-bdVaJa gXkLmP is-active';
    expect((await captureIn(`<p data-it class="${classes}">Go</p>`)).fingerprint.classes).toBe(
      'btn-primary Card-title price',
    );
  });

  test.each([
    '<label>Password <input data-it value="secret"></label>',
    '<form data-it>Notes <textarea>secret</textarea><div contenteditable>secret</div></form>',
    '<div contenteditable><h2>secret</h2><a data-it id="secret" href="/secret">secret</a><img alt="secret"></div>',
    '<ul><li><div contenteditable><h3>secret</h3></div><button data-it>Go</button><textarea>secret</textarea><li>Other</ul>',
    '<h2 id="name" contenteditable>secret</h2><div role="dialog" aria-labelledby="name"><button data-it>Go</button></div>',
    '<div><input data-it value="secret" data-value="secret"><div style="visibility:hidden">secret</div></div>',
    '<div contenteditable><x-chip><template shadowrootmode="open"><b data-it>secret</b></template></x-chip></div>',
    '<a data-it href="/join?token=secret&page=2">Join at /join?token=secret</a>',
    '<form action="/in?code=secret"><img data-it src="https://me:secret@example.test/a.png?sig=secret"></form>',
    '<iframe src="about:blank?token=secret" data-content="<p data-it>Hello</p>"></iframe>',
  ])('leaves out what is private in %s', async (markup) => {
    expect(JSON.stringify(await captureIn(markup))).not.toContain('secret');
  });
});
