import { IS_PREVIEW } from '../preview/isPreview.ts';
import '../layout/floatPanel.ts';
import './makeRoom.ts';
import { type Comment, isClosed } from '@margo/core/shared';
import { keyed } from 'lit/directives/keyed.js';
import { dropInto } from '../images/imageTray.ts';
import { onLayout } from '../layout/frame.ts';
import { reveal } from '../layout/reveal.ts';
import { t } from '../locales/t.ts';
import { readOnlyLine } from '../preview/readOnlyLine.ts';
import { placeOf } from '../state/anchors.ts';
import { changeComment, submissionFor } from '../state/changeComment.ts';
import { draftText, editDraftName } from '../state/drafts.ts';
import { openThreadId } from '../state/panels.ts';
import { commentById, type Panel, state, update } from '../state/store.ts';
import { statusLabel, unsentLabel } from './commentParts.ts';
import { html, nothing, type View } from './html.ts';
import { icon } from './icon.ts';
import { identityForm } from './identityForm.ts';
import { autofocus, closeButton, failureNotice, iconButton, targetLabel } from './panelParts.ts';
import { editor, isEditing } from './thread/editor.ts';
import { backToInbox } from './thread/leaveThread.ts';
import { closeMenuFromOutside, menuNotice, moreMenu } from './thread/moreMenu.ts';
import { replyBox } from './thread/replyBox.ts';
import { revealNewestReply } from './thread/revealNewestReply.ts';
import { resolve, review } from './thread/review.ts';
import { threadMessages } from './thread/threadMessages.ts';
import { conflictNotice, placeNotice, repinButton } from './thread/threadNotices.ts';

/** The finest step of a relative time. */
const MINUTE_MS = 60_000;

let timesTimer: number | undefined;
let revealedFor: Panel | null = null;

/** Scrolls to the pin once for each opening, as soon as the page has it. */
function revealPin(): void {
  const { panel } = state;
  const place = placeOf(openThreadId());
  if (!place || revealedFor === panel || (panel?.kind === 'thread' && panel.keepsScroll)) return;
  revealedFor = panel;
  reveal(place);
}

function refreshTimesSoon(): void {
  clearTimeout(timesTimer);
  timesTimer = window.setTimeout(() => openThreadId() && update(), MINUTE_MS);
}

onLayout(revealPin);
onLayout(revealNewestReply);

/** Under review, the button is among the choices at the thread's end. */
function statusButton({ id, status }: Comment): View {
  const closed = isClosed(status);
  const toggle = (): Promise<void> => (closed ? changeComment(id, { status: 'open' }) : resolve(id));
  return html`<button class="button outlined" @click=${toggle}>
    ${closed ? nothing : icon('check')}${t(closed ? 'thread.reopen' : 'thread.resolve')}
  </button>`;
}

function content(comment: Comment, back: View): View {
  const { id, target, status } = comment;
  const submission = submissionFor(id);
  const isInReview = status === 'ready-for-review' && !isEditing(id) && !IS_PREVIEW;
  return html`<header>
      ${back}${statusLabel(comment)}${isInReview || IS_PREVIEW ? nothing : statusButton(comment)}${moreMenu(comment)}${closeButton()}
    </header>
    <div class="context ruled">
      <span class="tag">${t(`type.${comment.type}`)}</span>${target ? targetLabel(target) : nothing}${unsentLabel(comment)}${repinButton(comment)}
    </div>
    ${menuNotice(comment)}${placeNotice(comment)}
    <div class="scroll" ?hidden=${isEditing(id)} tabindex="0" role="group" aria-label=${t('thread.messages')}>
      ${threadMessages(comment)}
      ${comment.conflicts?.map((conflict) => conflictNotice(comment, conflict))}
    </div>
    ${isInReview ? review(comment) : nothing}${failureNotice(submission.failure)}
    ${IS_PREVIEW ? readOnlyLine() : (isEditing(id) ? editor : replyBox)(comment)}${identityForm(submission)}`;
}

/** What was being typed when the comment was deleted is shown, so that it can be copied. */
function missing(id: string, back: View): View {
  const unsent = draftText(id) || draftText(editDraftName(id));
  return html`<header class="ruled">${back}<h2>${t('thread.title')}</h2>${closeButton()}</header>
    <p class="empty">${t(state.loaded ? 'thread.missing' : 'inbox.loading')}</p>
    ${unsent ? html`<p class="notice text">${unsent}</p>` : nothing}`;
}

export function view(): View {
  if (state.panel?.kind !== 'thread') return nothing;
  const { id, fromInbox } = state.panel;
  const comment = commentById(id);
  const back = fromInbox ? iconButton('back', t('action.back'), backToInbox) : nothing;
  const onDrag = IS_PREVIEW ? nothing : dropInto(isEditing(id) ? editDraftName(id) : id);
  refreshTimesSoon();
  return html`<section ${autofocus} class="panel surface beside thread" role="dialog" tabindex="-1" aria-label=${t('thread.title')}
    @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag} @pointerdown=${closeMenuFromOutside} @focusin=${closeMenuFromOutside}>
    ${keyed(id, comment ? content(comment, back) : missing(id, back))}
  </section>`;
}
