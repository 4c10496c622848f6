import type { Comment } from '@margo/core/shared';
import { attachButton } from '../../images/imageTray.ts';
import { draftFrom, withImages } from '../../images/withImages.ts';
import { t } from '../../locales/t.ts';
import { submissionFor } from '../../state/changeComment.ts';
import { changeDraft, editDraftName, hasDraft, wholeDraft } from '../../state/drafts.ts';
import { patchComment } from '../../state/writes.ts';
import { html, type View } from '../html.ts';
import { type Message, messageField, sendDraft } from '../messageField.ts';
import { focusOn } from '../panelParts.ts';
import { finishDraft } from '../writing/finishDraft.ts';
import { typeChoice } from '../writing/typeChoice.ts';

/** An edit's draft always has a type, even while its text is empty. */
export function isEditing(id: string): boolean {
  return Boolean(wholeDraft(editDraftName(id)).type);
}

export function startEditing({ id, body, type }: Comment): void {
  changeDraft(editDraftName(id), { ...draftFrom(body), type });
}

export function editor(comment: Comment): View {
  const { id } = comment;
  const draftName = editDraftName(id);
  const submission = submissionFor(id);
  const stop = (): void => {
    finishDraft(draftName);
    focusOn('.overflow > button');
  };
  const send = (): Promise<void> => {
    const draft = wholeDraft(draftName);
    return submission.send(draftName, draft, async (key) => {
      const type = draft.type === comment.type ? undefined : draft.type;
      await patchComment(id, { body: await withImages(draft), type }, key);
      stop();
    });
  };
  const message: Message = { draftName, submission, isSendable: () => hasDraft(draftName), send };
  return html`<div class="editor">
    <div class="reply">${messageField(message, t('thread.editField'), '')}<span class="send-tools">${attachButton(draftName)}</span></div>
    ${typeChoice(wholeDraft(draftName).type, (type) => changeDraft(draftName, { type }))}
    <div class="actions">
      <button class="button" @click=${stop}>${t('action.cancel')}</button>
      <button class="button primary" aria-disabled=${submission.busy || !hasDraft(draftName)}
        @click=${() => sendDraft(message)}>${t('thread.save')}</button>
    </div>
  </div>`;
}
