import { type Comment, pageKey } from '@margo/core/shared';
import { repeat } from 'lit/directives/repeat.js';
import { adoptStyles } from '../host/host.ts';
import { t } from '../locales/t.ts';
import { isListed } from '../state/anchors.ts';
import { openPanel } from '../state/panels.ts';
import { goToPageOf } from '../state/route.ts';
import { state, update } from '../state/store.ts';
import { avatar, byline, doubtAbout, statusLabel, unsentLabel } from './commentParts.ts';
import { html, nothing, type View } from './html.ts';
import { icon } from './icon.ts';
import { authorNameOf } from './names.ts';
import { autofocus, closeButton, details } from './panelParts.ts';
import { inboxStyles } from './styles/inbox.ts';
import { whereabouts } from './whereabouts.ts';

adoptStyles(inboxStyles);

const ROWS_AT_A_TIME = 100;
let rowLimit = ROWS_AT_A_TIME;

function showMore(): void {
  rowLimit += ROWS_AT_A_TIME;
  update();
}

function choose(id: string): void {
  openPanel({ kind: 'thread', id, fromInbox: true });
  goToPageOf(id);
}

function warning(text: string): View {
  return html`<span class="status" data-tone="warn">${icon('warning')}${text}</span>`;
}

function placeLabel(comment: Comment): View {
  const doubt = doubtAbout(comment);
  if (doubt !== 'hidden') return doubt ? warning(t(`place.${doubt}`)) : nothing;
  return html`<span class="status" data-tone="quiet">${icon('closed')}<span class="clip">${whereabouts(comment)}</span></span>`;
}

function row(comment: Comment): View {
  const { id, replies, type } = comment;
  const name = authorNameOf(comment);
  return html`<li><button class="entry row" data-margo-row=${id} @click=${() => choose(id)}
    @pointerenter=${() => update({ hoveredId: id })} @pointerleave=${() => update({ hoveredId: null })}>
    ${avatar(name)}
    <span>
      ${byline(name, comment.created, type === 'task' ? undefined : t(`type.${type}`))}
      <span class="excerpt" dir="auto">${comment.body}</span>
      <span class="facts">
        ${statusLabel(comment.status)}
        ${replies.length ? html`<span>${t('inbox.replies', { count: replies.length })}</span>` : nothing}
        ${placeLabel(comment)}
        ${comment.conflicts?.length ? warning(t('sync.short.conflict')) : nothing}${unsentLabel(comment)}
      </span>
    </span>
  </button></li>`;
}

/** This page first, then the others by their newest comment. */
function byPage(comments: Comment[]): [page: string, comments: Comment[]][] {
  const pages = new Map<string, Comment[]>([[state.page, []]]);
  for (const comment of comments) {
    const page = comment.target?.url ? pageKey(comment.target.url) : '';
    if (!pages.has(page)) pages.set(page, []);
    pages.get(page)?.push(comment);
  }
  return [...pages];
}

function groups(listed: Comment[]): View[] {
  let room = rowLimit;
  return byPage(listed).map(([page, comments]) => {
    const shown = comments.slice(0, room);
    room -= shown.length;
    if (!shown.length) return nothing;
    const title = page === state.page ? t('inbox.thisPage') : page || t('inbox.noPage');
    return html`<h3 class="group"><span class="clip">${title}</span><span>${comments.length}</span></h3>
      <ul>${repeat(shown, ({ id }) => id, row)}</ul>`;
  });
}

function emptyState(): View {
  if (!state.loaded)
    return html`<p class="empty">${t(state.unreachable ? 'sync.title.disconnected' : 'inbox.loading')}</p>`;
  return html`<div class="empty">
    ${icon('inbox')}<h3>${t(state.comments.length ? 'inbox.allDone' : 'inbox.empty')}</h3><p>${t('inbox.emptyHint')}</p>
  </div>`;
}

function problemsNotice(): View {
  const { problems } = state;
  if (!problems.length) return nothing;
  return html`<div class="notice" data-tone="warn">
    ${icon('warning')}
    <div>
      ${t('inbox.problems', { count: problems.length })}${details(problems.map(({ file, message }) => `${file}: ${message}`))}
    </div>
  </div>`;
}

export function view(): View {
  const listed = state.comments.filter(isListed);
  return html`<section ${autofocus} class="panel surface inbox" role="dialog" tabindex="-1" aria-label=${t('inbox.title')}>
    <header class="ruled">
      <h2>${t('inbox.title')}</h2>
      <label class="switch">
        ${t('inbox.showResolved')}
        <input type="checkbox" .checked=${state.showResolved} @change=${() => update({ showResolved: !state.showResolved })}>
      </label>
      ${closeButton()}
    </header>
    <div class="scroll">
      ${problemsNotice()}${listed.length ? groups(listed) : emptyState()}
      ${listed.length > rowLimit ? html`<button class="button more" @click=${showMore}>${t('inbox.more')}</button>` : nothing}
    </div>
  </section>`;
}
