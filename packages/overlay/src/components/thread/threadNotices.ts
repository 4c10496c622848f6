import type { Comment, Conflict } from '@margo/core/shared';
import { t } from '../../locales/t.ts';
import { IS_PREVIEW } from '../../preview/isPreview.ts';
import { placeOf } from '../../state/anchors.ts';
import { changeComment } from '../../state/changeComment.ts';
import { goToPageOf, pageUrlOf } from '../../state/commentPage.ts';
import { openPanel } from '../../state/panels.ts';
import { repin } from '../../state/repin.ts';
import { isOnThisPage } from '../../state/store.ts';
import { doubtAbout } from '../commentParts.ts';
import { html, nothing, type View } from '../html.ts';
import { icon } from '../icon.ts';
import { iconButton, targetName } from '../panelParts.ts';
import { whereabouts } from '../whereabouts.ts';

function keepHere(id: string): Promise<void> | undefined {
  const place = placeOf(id);
  return place && repin(id, place);
}

function startRepin(repinId: string): void {
  openPanel({ kind: 'picker', repinId });
}

/** A pin in doubt has this offer in its notice. */
export function repinButton(comment: Comment): View {
  const doubt = doubtAbout(comment);
  if (IS_PREVIEW || doubt === 'moved' || doubt === 'orphaned') return nothing;
  return iconButton('move', t('repin.choose'), () => startRepin(comment.id));
}

export function placeNotice(comment: Comment): View {
  if (!isOnThisPage(comment.target) && !placeOf(comment.id) && pageUrlOf(comment)) {
    return html`<div class="notice">
      <div><strong>${t('place.elsewhere')}</strong><p class="clip">${comment.target?.url}</p></div>
      <button class="button outlined" @click=${() => goToPageOf(comment.id)}>${t('thread.goToPage')}</button>
    </div>`;
  }
  const doubt = doubtAbout(comment);
  if (!doubt) return nothing;
  if (doubt === 'hidden') {
    return html`<div class="notice" data-tone="quiet">
      ${icon('closed')}<div><strong>${whereabouts(comment)}</strong><p>${t('place.hidden.why')}</p></div>
    </div>`;
  }
  return html`<div class="notice" data-tone="warn">
    ${icon('warning')}
    <div>
      <strong>${t(`place.${doubt}`)}</strong><p>${t(`place.${doubt}.why`)}</p>
      <div class="actions" ?hidden=${IS_PREVIEW}>
        ${doubt === 'moved' ? html`<button class="button outlined" @click=${() => keepHere(comment.id)}>${t('repin.confirm')}</button>` : nothing}
        <button class="button outlined" @click=${() => startRepin(comment.id)}>${t('repin.choose')}</button>
      </div>
    </div>
  </div>`;
}

export function conflictNotice(comment: Comment, { field, value }: Conflict): View {
  const settle = (chosen: typeof value): Promise<void> => changeComment(comment.id, { [field]: chosen });
  return html`<div class="notice" data-tone="warn">
    ${icon('warning')}
    <div>
      <strong>${t(`conflict.${field}`)}</strong>
      <p class="text">${field === 'body' ? value : targetName(value)}</p>
      <div class="actions">
        <button class="button outlined" @click=${() => settle(comment[field] ?? value)}>${t('conflict.keep')}</button>
        <button class="button outlined" @click=${() => settle(value)}>${t('conflict.take')}</button>
      </div>
    </div>
  </div>`;
}
