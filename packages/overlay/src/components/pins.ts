import { type Comment, isClosed } from '@margo/core/shared';
import { repeat } from 'lit/directives/repeat.js';
import { t } from '../locales/tAtStart.ts';
import { placeOf } from '../state/anchors.ts';
import { openThreadId, togglePanel } from '../state/panels.ts';
import { state, update } from '../state/store.ts';
import { html, nothing, type View } from './html.ts';
import { icon } from './icon.ts';
import { authorNameOf, initialsOf } from './names.ts';

function pin(comment: Comment): View {
  const { id, status, type } = comment;
  const anchor = state.anchors.get(id)?.state;
  const name = authorNameOf(comment);
  const label = t(anchor === 'moved' ? 'pin.labelMoved' : 'pin.label', { name, type: t(`type.${type}`) });
  const hasNews = status !== 'open' && !isClosed(status);
  const badge = hasNews ? html`<span class="badge" data-status=${status}>${icon(status)}</span>` : nothing;
  return html`<button class="pin ${isClosed(status) ? 'closed' : ''}" data-margo-pin=${id} data-anchor=${anchor}
    aria-label=${label} title="${label} · ${t(`status.${status}`)}" aria-expanded=${id === openThreadId()}
    @click=${() => togglePanel({ kind: 'thread', id })}
    @pointerenter=${() => update({ hoveredId: id })} @pointerleave=${() => update({ hoveredId: null })}>
    ${isClosed(status) ? icon('check') : initialsOf(name)}${badge}
  </button>`;
}

export function pins(): View {
  const oldestFirst = state.comments.filter(({ id }) => placeOf(id)).reverse();
  return html`<div ?inert=${state.panel?.kind === 'picker'}>${repeat(oldestFirst, ({ id }) => id, pin)}</div>`;
}
