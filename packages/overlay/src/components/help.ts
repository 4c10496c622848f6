import { type MessageKey, t } from '../locales/t.ts';
import { IS_PREVIEW } from '../preview/isPreview.ts';
import { html, type View } from './html.ts';
import { autofocus, closeButton } from './panelParts.ts';

type Shortcut = [action: MessageKey, ...keys: string[]];

const ALT = /Mac|iP/.test(navigator.platform) ? '⌥' : 'Alt';
type Section = [title: MessageKey, ...Shortcut[]];

const ANYWHERE: Section = ['help.anywhere', ['help.enter', ALT, 'Shift', 'M']];
const READING: Shortcut[] = [
  ['help.inbox', 'I'],
  ['help.search', '/'],
  ['help.move', 'J', 'K'],
];
const CHANGING: Shortcut[] = [
  ['help.reply', 'R'],
  ['help.resolve', 'E'],
  ['help.undo', 'Z'],
  ['help.select', 'X'],
];
const LAST: Shortcut[] = [
  ['help.help', '?'],
  ['help.close', 'Esc'],
];
const SECTIONS: Section[] = IS_PREVIEW
  ? [ANYWHERE, ['help.inside', ...READING, ...LAST]]
  : [
      ANYWHERE,
      ['help.inside', ['help.pin', 'C'], ...READING, ...CHANGING, ...LAST],
      ['toolbar.pin', ['picker.keys.neighbour', 'Tab'], ['picker.keys.pick', 'Enter']],
      ['help.writing', ['help.send', 'Enter'], ['help.newLine', 'Shift', 'Enter']],
    ];

function line([action, ...keys]: Shortcut): View {
  return html`<li><span>${t(action)}</span>${keys.map((key) => html`<kbd>${key}</kbd>`)}</li>`;
}

export function view(): View {
  return html`<section ${autofocus} class="panel surface help" role="dialog" tabindex="-1" aria-label=${t('help.title')}>
    <header class="ruled"><h2>${t('help.title')}</h2>${closeButton()}</header>
    <div class="scroll" tabindex="0">
      ${SECTIONS.map(([title, ...lines]) => html`<h3>${t(title)}</h3><ul>${lines.map(line)}</ul>`)}
    </div>
  </section>`;
}
