import { type Comment, isClosed, isWaitingFor } from '@margo/core/shared';
import { live } from 'lit/directives/live.js';
import { t } from '../../locales/t.ts';
import { IS_PREVIEW } from '../../preview/isPreview.ts';
import { state, update } from '../../state/store.ts';
import { isUnread } from '../../state/unread.ts';
import { avatar, byline, doubtAbout, statusLabel, unsentLabel } from '../commentParts.ts';
import { html, nothing, type View } from '../html.ts';
import { icon } from '../icon.ts';
import { authorNameOf } from '../names.ts';
import { whereabouts } from '../whereabouts.ts';
import { selected, toggleSelected } from './bulk.ts';
import { choose } from './moves.ts';

/** More than the two lines that show, and short enough to be read out. */
const EXCERPT_LENGTH = 200;

/** The start of a comment without markdown's commonest marks. */
function excerptOf({ body }: Comment): string {
  return body
    .slice(0, 4 * EXCERPT_LENGTH)
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/^ *(#+ |> |```.*)|\*\*|~~|`/gm, '')
    .trim()
    .slice(0, EXCERPT_LENGTH);
}

function warning(text: string): View {
  return html`<span class="status" data-tone="warn">${icon('warning')}${text}</span>`;
}

function placeLabel(comment: Comment): View {
  const doubt = doubtAbout(comment);
  if (doubt !== 'hidden') return doubt ? warning(t(`place.${doubt}`)) : nothing;
  return html`<span class="status" data-tone="quiet">${icon('closed')}<span class="clip">${whereabouts(comment)}</span></span>`;
}

function facts(comment: Comment): View {
  const { replies, conflicts } = comment;
  const isMyTurn = state.me && isWaitingFor(comment, state.me.email);
  return html`<span class="facts">
    ${statusLabel(comment)}
    ${isMyTurn ? html`<span class="status" data-tone="accent">${t('inbox.yourTurn')}</span>` : nothing}
    ${replies.length ? html`<span>${t('inbox.replies', { count: replies.length })}</span>` : nothing}
    ${placeLabel(comment)}${conflicts?.length ? warning(t('sync.short.conflict')) : nothing}${unsentLabel(comment)}
  </span>`;
}

export function row(comment: Comment): View {
  const { id, type, status } = comment;
  const name = authorNameOf(comment);
  const excerpt = excerptOf(comment);
  const tick = html`<input class="tick" type="checkbox" aria-label=${t('inbox.select', { text: excerpt })}
    .checked=${live(selected.has(id))} @change=${() => toggleSelected(comment)}>`;
  return html`<li @pointerenter=${() => update({ hoveredId: id })} @pointerleave=${() => update({ hoveredId: null })}>
    <button class="row" data-margo-row=${id} @click=${() => choose(comment)}>
      ${isUnread(comment) ? html`<span class="unread-mark" role="img" aria-label=${t('inbox.unread')}></span>` : nothing}
      ${avatar(name, comment.ai)}
      <span>
        ${byline(name, comment.created, type === 'task' ? undefined : t(`type.${type}`))}
        <span class="excerpt" dir="auto">${excerpt}</span>${facts(comment)}
      </span>
    </button>${isClosed(status) || IS_PREVIEW ? nothing : tick}
  </li>`;
}
