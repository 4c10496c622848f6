import { guarded } from '../guarded.ts';
import { adoptStyles, layer } from '../host/host.ts';
import { t } from '../locales/tAtStart.ts';
import { language } from '../locales/translator.ts';
import { closePanel } from '../state/panels.ts';
import { preferences } from '../state/preferences.ts';
import { state } from '../state/store.ts';
import { create, setAttributes, setText } from './dom.ts';
import { drawPanel } from './lazyPanel.ts';
import { baseStyles } from './styles/base.ts';
import { tokens } from './styles/tokens.ts';
import { drawToolbar, toolbar } from './toolbar.ts';

function closeOnEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.isComposing || !state.panel) return;
  // Otherwise the app's own dialog closes too.
  event.preventDefault();
  closePanel();
}

const panels = create('div', 'panels');
const failure = create('p', 'hint');
failure.role = 'alert';

adoptStyles(tokens, baseStyles);
layer.append(toolbar, panels, failure);
layer.addEventListener('keydown', guarded(closeOnEscape));

export function renderOverlay(): void {
  const { theme, atTop, atLeft } = preferences;
  const dock = `${atTop ? 'top' : 'bottom'} ${atLeft ? 'left' : 'right'}`;
  setAttributes(layer, { lang: language, 'data-theme': theme, 'data-dock': dock });
  failure.hidden = !state.loadFailed;
  setText(failure, state.loadFailed ? t('toolbar.loadFailed') : '');
  drawToolbar();
  drawPanel(panels);
}
