import type { Comment, GitState } from '@margo/core/shared';
import { live } from 'lit/directives/live.js';
import { t } from '../../locales/t.ts';
import { announce } from '../../state/announce.ts';
import { changeComment, submissionFor } from '../../state/changeComment.ts';
import { changeDraft, clearDraft, draftText } from '../../state/drafts.ts';
import { fixOf } from '../../state/fixOf.ts';
import { request } from '../../state/request.ts';
import { isMe, type Panel, state, update } from '../../state/store.ts';
import { html, nothing, type View } from '../html.ts';
import { icon } from '../icon.ts';
import { isComposing, sendDraft } from '../messageField.ts';
import { authorNameOf } from '../names.ts';
import { focusOn } from '../panelParts.ts';
import { leaveThread } from './leaveThread.ts';
import { replyTo } from './replyBox.ts';

/** What the server takes. */
const MAX_DECISION_LENGTH = 2000;

let decidingIn: Panel | null = null;

function decisionName(id: string): string {
  return `decision ${id}`;
}

export function resolve(id: string): Promise<void> {
  const decisionSummary = draftText(decisionName(id)).trim() || undefined;
  return changeComment(id, { status: 'resolved', decisionSummary }, () => {
    clearDraft(decisionName(id));
    announce(t('status.resolved'));
    leaveThread(id);
  });
}

/** Sends the reply if there is one already, and else asks for it. */
function notYet(id: string): Promise<void> {
  changeDraft(id, { reopens: true });
  focusOn('.reply textarea');
  return sendDraft(replyTo(id));
}

/** So that nobody judges old code. */
function fixNotice(comment: Comment): View {
  const place = fixOf(comment)?.place;
  // Only a task is expected to change the code.
  if (!place || (place === 'unknown' && comment.type !== 'task')) return nothing;
  const getNewer = (): Promise<void> =>
    submissionFor(comment.id).attempt(async () => {
      update({ git: await request<GitState>('POST', 'update') });
      focusOn('.review .primary');
    });
  const newer = place === 'here' ? undefined : state.git?.newerVersion;
  const offer = newer?.canUpdate
    ? html`<button class="button outlined" @click=${getNewer}>${icon('download')}${t('version.get')}</button>`
    : html`<p>${t('version.blocked')}</p>`;
  return html`<div class="fix" data-tone=${{ here: 'good', elsewhere: 'warn', unknown: 'quiet' }[place]}>
    ${icon(place === 'here' ? 'check' : 'warning')}<div><p>${t(`review.fix.${place}`)}</p>${newer ? offer : nothing}</div>
  </div>`;
}

function decisionField(id: string): View {
  const name = decisionName(id);
  if (decidingIn !== state.panel && !draftText(name)) {
    const start = (): void => {
      decidingIn = state.panel;
      focusOn('.review input');
    };
    return html`<button class="button record" @click=${start}>${t('review.record')}</button>`;
  }
  const onInput = (event: Event): void => {
    decidingIn = state.panel;
    changeDraft(name, { text: (event.target as HTMLInputElement).value });
  };
  const onKeydown = (event: KeyboardEvent): unknown => {
    if (event.key !== 'Enter' || isComposing(event)) return;
    event.preventDefault();
    return resolve(id);
  };
  return html`<label>${t('review.decision')}<input maxlength=${MAX_DECISION_LENGTH} placeholder=${t('review.decisionExample')}
    .value=${live(draftText(name))} @input=${onInput} @keydown=${onKeydown}></label>`;
}

export function review(comment: Comment): View {
  const { id } = comment;
  return html`<div class="review">
    <strong>${isMe(comment.author) ? t('review.ask') : t('review.waiting', { name: authorNameOf(comment) })}</strong>
    <div role="status">${fixNotice(comment)}</div>
    <div class="actions">
      <button class="button primary" @click=${() => resolve(id)}>${t('thread.resolve')}</button>
      <button class="button outlined" @click=${() => notYet(id)}>${t('review.notYet')}</button>
      ${decisionField(id)}
    </div>
  </div>`;
}
