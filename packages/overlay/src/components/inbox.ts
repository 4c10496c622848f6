import type { Comment } from '@margo/core/shared';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { t } from '../locales/t.ts';
import { language } from '../locales/translator.ts';
import { IS_PREVIEW } from '../preview/isPreview.ts';
import { readOnlyLine } from '../preview/readOnlyLine.ts';
import { state, update } from '../state/store.ts';
import { doubtAbout } from './commentParts.ts';
import { html, nothing, type View } from './html.ts';
import { icon, strokeIcon } from './icon.ts';
import { identityForm } from './identityForm.ts';
import {
  keepSelectionInSight,
  noteResolved,
  resolveAll,
  select,
  selectableRows,
  selected,
  submission,
  undoable,
  undoResolve,
} from './inbox/bulk.ts';
import { CHEVRON, controls } from './inbox/controls.ts';
import {
  type Group,
  hasFailed,
  keepListed,
  listAgain,
  listing,
  narrow,
  query,
  showMorePages,
  showMoreRows,
  toggleGroup,
} from './inbox/listing.ts';
import { keepFocus, moveInInbox } from './inbox/moves.ts';
import { row } from './inbox/row.ts';
import { closeButton, details, failureNotice, iconButton } from './panelParts.ts';

function textButton(label: string, onClick: () => unknown): View {
  return html`<button class="button more" @click=${onClick}>${label}</button>`;
}

function list(rows: Comment[]): View {
  return rows.length ? html`<ul>${repeat(rows, ({ id }) => id, row)}</ul>` : nothing;
}

function group(each: Group): View {
  const { url, count, rows } = each;
  const name = url === '/' ? t('inbox.homePage') : (url ?? t('inbox.noPage'));
  const title = url === state.page ? t('inbox.thisPage') : name;
  const lost = rows.filter((comment) => doubtAbout(comment) === 'orphaned');
  return html`<div>
    <h3 class="group"><button aria-expanded=${rows.length > 0} title=${url ?? nothing} @click=${() => toggleGroup(each)}>
      ${strokeIcon(CHEVRON)}<span class="clip">${title}</span> <span>${count.toLocaleString(language)}</span>
    </button></h3>
    ${list(rows.filter((comment) => !lost.includes(comment)))}
    ${lost.length ? html`<h4>${t('inbox.lost')}</h4>${list(lost)}` : nothing}
    ${rows.length && rows.length < count ? textButton(t('inbox.more'), () => showMoreRows(each)) : nothing}
  </div>`;
}

function emptyState(): View {
  const { waitingFor, ...filters } = query;
  if (Object.values(filters).some(Boolean))
    return html`<div class="empty"><h3>${t('inbox.noMatch')}</h3>${textButton(t('inbox.clear'), () => narrow(null))}</div>`;
  if (waitingFor) return html`<div class="empty">${icon('resolved')}<h3>${t('inbox.noneWaiting')}</h3></div>`;
  return html`<div class="empty">
    ${icon('inbox')}<h3>${t(listing?.hasAny ? 'inbox.allDone' : 'inbox.empty')}</h3>${IS_PREVIEW ? nothing : html`<p>${t('inbox.emptyHint')}</p>`}
  </div>`;
}

function outline(): View {
  if (hasFailed || (!listing && state.unreachable))
    return html`<div class="empty"><p role="alert">${t('sync.title.disconnected')}</p>${textButton(t('action.retry'), listAgain)}</div>`;
  if (!listing) return html`<p class="empty">${t('inbox.loading')}</p>`;
  const { groups, total } = listing;
  if (!groups.length) return emptyState();
  const hasMorePages = groups.reduce((sum, { count }) => sum + count, 0) < total;
  return html`${repeat(groups, ({ url }) => url, group)}${hasMorePages ? textButton(t('inbox.morePages'), showMorePages) : nothing}`;
}

function problemsNotice(): View {
  const { problems } = state;
  if (!problems.length) return nothing;
  const lines = problems.map(({ file, message }) =>
    message.includes(file) ? message : `${file}: ${message}`,
  );
  return html`<div class="notice" data-tone="warn">
    ${icon('warning')}<div>${t('inbox.problems', { count: problems.length })}${details(lines)}</div>
  </div>`;
}

function selectionBar(): View {
  const all = selectableRows();
  const hasAll = selected.size === all.length;
  return html`<div class="bulk">
    <input class="tick" type="checkbox" aria-label=${t('inbox.selectAll')} title=${t('inbox.selectAll')}
      .checked=${live(hasAll)} .indeterminate=${live(!hasAll)} @change=${() => select(hasAll ? [] : all)}>
    <span>${t('inbox.selected', { count: selected.size })}</span>
    <button class="button" @click=${() => select([])}>${t('action.cancel')}</button>
    <button class="button primary" aria-disabled=${submission.busy} @click=${() => resolveAll([...selected.values()])}>
      ${icon('check')}${t('thread.resolve')}
    </button>
  </div>`;
}

function undoBar(): View {
  return html`<div class="bulk" data-tone="good">
    ${icon('resolved')}<span>${t('inbox.resolved', { count: undoable.length })}</span>
    <button class="button outlined" aria-disabled=${submission.busy} @click=${undoResolve}>${t('inbox.undo')}</button>
    ${iconButton('close', t('inbox.dismiss'), () => noteResolved([]))}
  </div>`;
}

function onArrow(event: KeyboardEvent): void {
  const step = { ArrowDown: 1 as const, ArrowUp: -1 as const }[event.key];
  if (!step || event.isComposing || (event.target as Element).matches('select, [type=radio]')) return;
  event.preventDefault();
  moveInInbox(step);
}

export function view(): View {
  keepListed();
  keepSelectionInSight();
  keepFocus();
  return html`<section class="panel surface inbox" role="dialog" tabindex="-1" aria-label=${t('inbox.title')} @keydown=${onArrow}>
    <header>
      <h2>${t('inbox.title')}</h2>
      <label class="switch">
        ${t('inbox.showResolved')}
        <input type="checkbox" .checked=${state.showResolved} @change=${() => update({ showResolved: !state.showResolved })}>
      </label>
      ${closeButton()}
    </header>
    ${controls()}
    <div class="scroll">${problemsNotice()}${outline()}</div>
    ${failureNotice(submission.failure)}${undoable.length ? undoBar() : nothing}${selected.size ? selectionBar() : nothing}
    ${IS_PREVIEW ? readOnlyLine() : identityForm(submission)}
  </section>`;
}
