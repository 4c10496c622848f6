import { COMMENT_TYPES, STATUSES } from '@margo/core/shared';
import { live } from 'lit/directives/live.js';
import { t } from '../../locales/t.ts';
import { people } from '../../state/people.ts';
import { state, update } from '../../state/store.ts';
import { html, nothing, type View } from '../html.ts';
import { strokeIcon } from '../icon.ts';
import { FILTERS, type Filter, listing, narrow, query } from './listing.ts';

const LENS = 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9ZM10.5 10.5l3 3';
const FUNNEL = 'M2.5 4.5h11M4.5 8h7M6.5 11.5h3';
export const CHEVRON = 'M4.5 6.5 8 10l3.5-3.5';

let showsFilters = false;

function toggleFilters(): void {
  showsFilters = !showsFilters;
  update();
}

const CHOICES: Record<Filter, () => [value: string, label: string][]> = {
  status: () => STATUSES.map((status) => [status, t(`status.${status}`)]),
  type: () => COMMENT_TYPES.map((type) => [type, t(`type.${type}`)]),
  author: () => people().map(({ email, name }) => [email, name]),
  branch: () => listing?.branches.map((name) => [name, name]) ?? [],
};

/** The browser's own list lies unseen over a chip, so it works by keyboard, touch and screen reader alike. */
function chip(filter: Filter): View {
  const name = t(`inbox.filter.${filter}`);
  const chosen = query[filter] ?? '';
  const choices = CHOICES[filter]();
  const label = choices.find(([value]) => value === chosen)?.[1] ?? chosen;
  const option = ([value, text]: string[]): View =>
    html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`;
  return html`<span class="chip" ?data-chosen=${Boolean(chosen)}>
    <span class="clip" aria-hidden="true">${label || name}</span>${strokeIcon(CHEVRON)}
    <select aria-label=${name} @change=${({ target }: Event) => narrow({ [filter]: (target as HTMLSelectElement).value })}>
      ${[['', t('inbox.all')], ...choices].map(option)}
    </select>
  </span>`;
}

function scope(label: string, waitingFor: string, count?: number): View {
  return html`<label>
    <input type="radio" name="scope" .checked=${live(waitingFor === (query.waitingFor ?? ''))} @change=${() => narrow({ waitingFor })}>
    ${label}${count ? html` <b>${count}</b>` : nothing}
  </label>`;
}

function scopes(): View {
  if (!state.me) return nothing;
  return html`<div class="segments" role="radiogroup" aria-label=${t('inbox.title')}>
    ${scope(t('inbox.all'), '')}${scope(t('inbox.waiting'), state.me.email, listing?.waitingCount)}
  </div>`;
}

export function controls(): View {
  const activeCount = FILTERS.filter((filter) => query[filter]).length;
  const clearOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !query.q || event.isComposing) return;
    event.stopPropagation();
    event.preventDefault();
    narrow({ q: '' });
  };
  return html`<div class="inbox-controls ruled">
    <label class="search">
      ${strokeIcon(LENS)}
      <input type="search" aria-label=${t('inbox.search')} placeholder=${t('inbox.search')} .value=${live(query.q ?? '')}
        @input=${({ target }: Event) => narrow({ q: (target as HTMLInputElement).value })} @keydown=${clearOnEscape}>
    </label>
    <div>
      ${scopes()}
      <button class="button" aria-expanded=${showsFilters} @click=${toggleFilters}>
        ${strokeIcon(FUNNEL)}${t('inbox.filters')}${activeCount ? html`<b>${activeCount}</b>` : nothing}
      </button>
    </div>
    ${showsFilters ? html`<div role="group" aria-label=${t('inbox.filters')}>${FILTERS.map(chip)}</div>` : nothing}
  </div>`;
}
