import { adoptStyles } from '../host/host.ts';
import { type MessageKey, t } from '../locales/t.ts';
import { html, type View } from './html.ts';
import { autofocus, closeButton } from './panelParts.ts';

adoptStyles(`
.panel.help { max-height: calc(100dvh - 88px) }
.help .scroll { padding: 0 16px 12px; outline-offset: -2px }
.help h3 { padding: 12px 0 4px; color: var(--muted); font-size: var(--small); font-weight: 500 }
.help li { display: flex; align-items: center; gap: 4px; min-height: 28px }
.help li span { flex: 1 }
.help kbd {
  min-width: 20px; padding: 0 5px; border-radius: 4px; background: var(--sunken); box-shadow: 0 1px var(--line);
  font: inherit; font-size: 11px; font-weight: 500; text-align: center;
}`);

type Shortcut = [action: MessageKey, ...keys: string[]];

const ALT = /Mac|iP/.test(navigator.platform) ? '⌥' : 'Alt';
const SECTIONS: [title: MessageKey, ...Shortcut[]][] = [
  ['help.anywhere', ['help.enter', ALT, 'Shift', 'M']],
  [
    'help.inside',
    ['help.pin', 'C'],
    ['help.inbox', 'I'],
    ['help.search', '/'],
    ['help.move', 'J', 'K'],
    ['help.reply', 'R'],
    ['help.resolve', 'E'],
    ['help.undo', 'Z'],
    ['help.select', 'X'],
    ['help.help', '?'],
    ['help.close', 'Esc'],
  ],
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
