import { html, type View } from '../components/html.ts';
import { t } from '../locales/t.ts';

export function readOnlyLine(): View {
  return html`<p class="notice">${t('sync.why.preview')}</p>`;
}
