import { render } from 'lit/html.js';
import { adoptStyles, layer } from '../host/host.ts';
import { t } from '../locales/tAtStart.ts';
import { language } from '../locales/translator.ts';
import { activePlace } from '../state/anchors.ts';
import { closePanel } from '../state/panels.ts';
import { state } from '../state/store.ts';
import { html, nothing } from './html.ts';
import { lazyPanel } from './lazyPanel.ts';
import { pins } from './pins.ts';
import { baseStyles } from './styles/base.ts';
import { tokens } from './styles/tokens.ts';
import { toolbar } from './toolbar.ts';

adoptStyles(tokens, baseStyles);

function closeOnEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.isComposing || !state.panel) return;
  // Otherwise the app's own dialog closes too.
  event.preventDefault();
  closePanel();
}

export function renderOverlay(): void {
  const failure = state.loadFailed
    ? html`<p class="hint" role="alert">${t('toolbar.loadFailed')}</p>`
    : nothing;
  render(
    html`<div lang=${language} @keydown=${closeOnEscape}>
      <div class="outline" data-kind=${activePlace()?.kind ?? nothing} hidden></div>${pins()}${toolbar()}${lazyPanel()}${failure}
    </div>`,
    layer,
  );
}
