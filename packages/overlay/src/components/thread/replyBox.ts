import type { Comment } from '@margo/core/shared';
import { withImages } from '../../images/withImages.ts';
import { t } from '../../locales/t.ts';
import { announce } from '../../state/announce.ts';
import { submissionFor } from '../../state/changeComment.ts';
import { changeDraft, hasDraft, wholeDraft } from '../../state/drafts.ts';
import { state } from '../../state/store.ts';
import { hasReplied, patchComment } from '../../state/writes.ts';
import { html, nothing, type View } from '../html.ts';
import { type Message, messageButtons, messageField } from '../messageField.ts';
import { focusOn, iconButton } from '../panelParts.ts';
import { finishDraft } from '../writing/finishDraft.ts';

function sendReply(id: string): Promise<void> {
  const draft = wholeDraft(id);
  return submissionFor(id).send(`${id} reply`, draft, async (key, firstTriedAt) => {
    const body = await withImages(draft);
    if (!firstTriedAt || !(await hasReplied(id, body, firstTriedAt))) {
      await patchComment(id, { reply: { body }, ...(draft.reopens && { status: 'open' }) }, key);
    }
    finishDraft(id, draft.images);
    announce(t('thread.sent'));
  });
}

export function replyTo(id: string): Message {
  return {
    draftName: id,
    submission: submissionFor(id),
    isSendable: () => hasDraft(id),
    send: () => sendReply(id),
  };
}

export function replyBox({ id }: Comment): View {
  const { reopens } = wholeDraft(id);
  const keepStatus = (): void => {
    changeDraft(id, { reopens: undefined });
    focusOn('textarea');
  };
  // On a touch screen the keyboard would cover the thread that the person came to read.
  const isWelcome = hasDraft(id) || !matchMedia('(pointer: coarse)').matches;
  const takesFocus = isWelcome && !(state.panel?.kind === 'thread' && state.panel.browsing);
  const placeholder = t(reopens ? 'review.placeholder' : 'thread.placeholder');
  return html`${reopens ? html`<p class="reopens muted">${t('review.reopens')}${iconButton('close', t('action.cancel'), keepStatus)}</p>` : nothing}
    <div class="reply">${messageField(replyTo(id), t('thread.field'), placeholder, takesFocus)}${messageButtons(replyTo(id))}</div>`;
}
