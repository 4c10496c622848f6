// The panels use parts of these two. Taking them whole keeps the bundler from making a file of each shared part.
import './components/pinLayer.ts';
import './state/finerPins.ts';
import { render } from 'lit/html.js';
import { view as composer } from './components/composer.ts';
import { view as help } from './components/help.ts';
import { nothing, type View } from './components/html.ts';
import { view as inbox } from './components/inbox.ts';
import { view as picker } from './components/picker.ts';
import { view as settings } from './components/settings.ts';
import { view as sharing } from './components/sharing.ts';
import { helpStyles } from './components/styles/help.ts';
import { inboxStyles } from './components/styles/inbox.ts';
import { panelStyles } from './components/styles/panel.ts';
import { pickerStyles } from './components/styles/picker.ts';
import { settingsStyles } from './components/styles/settings.ts';
import { threadStyles } from './components/styles/thread.ts';
import { writingStyles } from './components/styles/writing.ts';
import { view as thread } from './components/thread.ts';
import { adoptStyles } from './host/host.ts';
import { type Panel, state } from './state/store.ts';
import { suggestStyles } from './suggest/styles.ts';

// All that the first script fetches on first use, through `loadOnDemand`.
export { act } from './keyboard/shortcuts.ts';
export { announceNews } from './state/news.ts';
export { resume } from './state/unfinished.ts';

adoptStyles(
  panelStyles,
  suggestStyles,
  writingStyles,
  helpStyles,
  inboxStyles,
  pickerStyles,
  settingsStyles,
  threadStyles,
);

const VIEWS: Record<Panel['kind'], () => View> = { picker, composer, thread, inbox, help, settings, sharing };

export function renderPanel(container: HTMLElement): void {
  render(state.panel ? VIEWS[state.panel.kind]() : nothing, container);
}
