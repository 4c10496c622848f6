import type { Comment, CommentPatch, Conflict } from '@margo/core/shared';
import { t } from '../locales/t.ts';
import { goToPageOf, isOnThisPage, pageUrlOf } from '../state/route.ts';
import { doubtAbout } from './commentParts.ts';
import { html, nothing, type View } from './html.ts';
import { icon } from './icon.ts';
import { targetName } from './panelParts.ts';

export function placeNotice(comment: Comment): View {
  if (!isOnThisPage(comment) && pageUrlOf(comment)) {
    return html`<div class="notice">
      <div><strong>${t('place.elsewhere')}</strong><p class="clip">${comment.target?.url}</p></div>
      <button class="button outlined" @click=${() => goToPageOf(comment.id)}>${t('thread.goToPage')}</button>
    </div>`;
  }
  const doubt = doubtAbout(comment);
  if (!doubt) return nothing;
  return html`<div class="notice" data-tone="warn">
    ${icon('warning')}<div><strong>${t(`place.${doubt}`)}</strong><p>${t(`place.${doubt}.why`)}</p></div>
  </div>`;
}

export function conflictNotice(
  comment: Comment,
  conflict: Conflict,
  settle: (patch: CommentPatch) => unknown,
): View {
  const { field, value } = conflict;
  return html`<div class="notice" data-tone="warn">
    ${icon('warning')}
    <div>
      <strong>${t(`conflict.${field}`)}</strong>
      <p class="text">${field === 'body' ? value : targetName(value)}</p>
      <div class="actions">
        <button class="button outlined" @click=${() => settle({ [field]: comment[field] ?? value })}>${t('conflict.keep')}</button>
        <button class="button outlined" @click=${() => settle({ [field]: value })}>${t('conflict.take')}</button>
      </div>
    </div>
  </div>`;
}
