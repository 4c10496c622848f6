import '../layout/floatPanel.ts';
import { type Comment, isClosed } from '@margo/core/shared';
import { keyed } from 'lit/directives/keyed.js';
import { layer } from '../host/host.ts';
import { onLayout } from '../layout/frame.ts';
import { reveal } from '../layout/reveal.ts';
import { t } from '../locales/t.ts';
import { placeOf } from '../state/anchors.ts';
import { changeComment, submissionFor } from '../state/changeComment.ts';
import { draftOf, setDraft } from '../state/drafts.ts';
import { closePanel, openPanel, openThreadId } from '../state/panels.ts';
import { commentById, type Panel, state } from '../state/store.ts';
import { statusLabel, unsentLabel } from './commentParts.ts';
import { html, nothing, type View } from './html.ts';
import { icon } from './icon.ts';
import { identityForm } from './identityForm.ts';
import { type Message, messageField, sendButton } from './messageField.ts';
import { closeButton, failureNotice, iconButton, targetLabel } from './panelParts.ts';
import { threadMessages } from './threadMessages.ts';
import { conflictNotice, placeNotice, repinButton } from './threadNotices.ts';

let revealedFor: Panel | null = null;
let scrolledTo: { list: Element; replies: number } | undefined;

/** Scrolls to the pin once for each opening, as soon as the page has it. */
function revealPin(): void {
  const { panel } = state;
  const place = placeOf(openThreadId());
  if (!place || revealedFor === panel || (panel?.kind === 'thread' && panel.keepsScroll)) return;
  revealedFor = panel;
  reveal(place);
}

function revealNewestReply(): void {
  const list = layer.querySelector('.thread .scroll');
  const replies = list?.querySelectorAll('.entry').length ?? 0;
  if (!list || (scrolledTo?.list === list && scrolledTo.replies === replies)) return;
  scrolledTo = { list, replies };
  list.scrollTop = list.scrollHeight;
}

onLayout(revealPin);
onLayout(revealNewestReply);

function backToInbox(): void {
  openPanel({ kind: 'inbox' });
}

/** A thread with an unsent reply stays open, so that the text is not put out of sight. */
function leaveResolved(id: string): void {
  if (state.panel?.kind !== 'thread' || state.panel.id !== id || draftOf(id)) return;
  if (state.panel.fromInbox) backToInbox();
  else closePanel();
}

function statusButton({ id, status }: Comment): View {
  const closed = isClosed(status);
  const toggle = (): Promise<void> =>
    closed
      ? changeComment(id, { status: 'open' })
      : changeComment(id, { status: 'resolved' }, () => leaveResolved(id));
  return html`<button class="button ${status === 'ready-for-review' ? 'primary' : 'outlined'}" @click=${toggle}>
    ${closed ? nothing : icon('check')}${t(closed ? 'thread.reopen' : 'thread.resolve')}
  </button>`;
}

function content(comment: Comment, back: View): View {
  const { id, target } = comment;
  const submission = submissionFor(id);
  const reply: Message = {
    draftName: id,
    submission,
    send: (body) => changeComment(id, { reply: { body } }, () => setDraft(id, '')),
  };
  return html`<header class="ruled">${back}${statusLabel(comment.status)}${statusButton(comment)}${closeButton()}</header>
    <div class="context">
      <span class="tag">${t(`type.${comment.type}`)}</span>${target ? targetLabel(target) : nothing}${unsentLabel(comment)}${repinButton(comment)}
    </div>
    ${placeNotice(comment)}
    <div class="scroll">
      ${threadMessages(comment)}
      ${comment.conflicts?.map((conflict) => conflictNotice(comment, conflict, (patch) => changeComment(id, patch)))}
    </div>
    ${failureNotice(submission.failure)}
    <div class="reply">${messageField(reply, t('thread.field'), t('thread.placeholder'))}${sendButton(reply)}</div>
    ${identityForm(submission)}`;
}

/** A reply that was being typed when its comment was deleted is shown, so that it can be copied. */
function missing(id: string, back: View): View {
  return html`<header class="ruled">${back}<h2>${t('thread.title')}</h2>${closeButton()}</header>
    <p class="empty">${t(state.loaded ? 'thread.missing' : 'inbox.loading')}</p>
    ${draftOf(id) ? html`<p class="notice text">${draftOf(id)}</p>` : nothing}`;
}

export function view(): View {
  if (state.panel?.kind !== 'thread') return nothing;
  const { id, fromInbox } = state.panel;
  const comment = commentById(id);
  const back = fromInbox ? iconButton('back', t('action.back'), backToInbox) : nothing;
  return html`<section class="panel surface beside thread" role="dialog" aria-label=${t('thread.title')}>
    ${keyed(id, comment ? content(comment, back) : missing(id, back))}
  </section>`;
}
