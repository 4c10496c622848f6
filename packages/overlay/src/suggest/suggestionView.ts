import type { Comment, Suggestion } from '@margo/core/shared';
import { html, nothing, type View } from '../components/html.ts';
import { t } from '../locales/t.ts';
import { placeOf } from '../state/anchors.ts';
import { state } from '../state/store.ts';
import { isColour, isStyleProperty } from './properties.ts';
import { putPageBack, showOnPage } from './showing.ts';

function value(property: string, text: string): View {
  const hasSwatch = isColour(property) && CSS.supports('color', text);
  return html`${hasSwatch ? html`<span class="swatch" .style=${`color:${text}`}></span>` : nothing}${text}`;
}

function line({ property, before, after }: Suggestion[number]): View {
  const isKnown = property === 'text' || isStyleProperty(property);
  return html`<dt>${isKnown ? t(`suggest.${property}`) : property}</dt>
    <dd dir="auto"><del>${value(property, before)}</del> <span role="img" aria-label=${t('suggest.becomes')}>→</span>
      <ins>${value(property, after)}</ins></dd>`;
}

/** A comment's before and after values, which can be tried on the page while it has a pin there. */
export function suggestionView({ id, suggestion }: Pick<Comment, 'id' | 'suggestion'>): View {
  if (!suggestion?.length) return nothing;
  const element = placeOf(id)?.element;
  const toggle = (): void =>
    state.isPreviewing || !element ? putPageBack() : showOnPage(element, suggestion);
  const button = html`<button class="button outlined" aria-pressed=${state.isPreviewing} @click=${toggle}>
    ${t('suggest.show')}
  </button>`;
  return html`<div class="suggestion" role="group" aria-label=${t('suggest.title')}>
    <div><strong>${t('suggest.title')}</strong>${element || state.isPreviewing ? button : nothing}</div>
    <dl>${suggestion.map(line)}</dl>
  </div>`;
}
