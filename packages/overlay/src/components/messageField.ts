import { live } from 'lit/directives/live.js';
import { addImages, attachButton, imagesReady, imageTray } from '../images/imageTray.ts';
import { t } from '../locales/t.ts';
import { changeDraft, draftText } from '../state/drafts.ts';
import type { Submission } from '../state/Submission.ts';
import '../state/unfinished.ts';
import { html, nothing, type View } from './html.ts';
import { icon } from './icon.ts';
import { autofocus } from './panelParts.ts';
import { activeMention, closeMentions, followCaret, mentionKey, mentionList } from './writing/mentions.ts';

export interface Message {
  draftName: string;
  submission: Submission;
  isSendable(): boolean;
  send(): unknown;
}

/** Safari ends a composition before the Enter that confirms it, and marks that key with this code. */
const IME_KEY_CODE = 229;

export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === IME_KEY_CODE;
}

export async function sendDraft({ isSendable, send }: Message): Promise<void> {
  if ((await imagesReady()) && isSendable()) await send();
}

export function messageField(message: Message, label: string, placeholder: string, takesFocus = true): View {
  const { draftName, submission } = message;
  const onInput = (event: Event): void => {
    const field = event.target as HTMLTextAreaElement;
    changeDraft(draftName, { text: field.value });
    followCaret(field, draftName);
  };
  const onKeydown = (event: KeyboardEvent): unknown => {
    if (isComposing(event)) return;
    const isForList = mentionKey(event);
    if (!isForList && (event.key !== 'Enter' || event.shiftKey)) return;
    event.preventDefault();
    event.stopPropagation();
    return isForList || sendDraft(message);
  };
  const onPaste = (event: ClipboardEvent): void => {
    const { files, types = [] } = event.clipboardData ?? {};
    // Office apps add a picture of the text that was copied.
    if (!files?.length || (types.includes('text/plain') && types.includes('text/html'))) return;
    event.preventDefault();
    addImages(draftName, files);
  };
  const active = activeMention();
  return html`<textarea ${takesFocus ? autofocus : nothing} rows="1" dir="auto" aria-label=${label} placeholder=${placeholder}
    aria-autocomplete="list" aria-controls=${active ? 'mentions' : nothing} aria-activedescendant=${active ?? nothing}
    .value=${live(draftText(draftName))} ?readonly=${submission.busy || submission.needsIdentity}
    @input=${onInput} @keydown=${onKeydown} @paste=${onPaste} @click=${closeMentions}></textarea>
    ${mentionList()}${imageTray(draftName)}`;
}

export function messageButtons(message: Message): View {
  const { draftName, submission } = message;
  const label = t(submission.failure && message.isSendable() ? 'action.retry' : 'action.send');
  return html`<span class="send-tools">${attachButton(draftName)}
    <button class="button square primary" aria-label=${label} title=${label}
      aria-disabled=${submission.busy || !message.isSendable()} @click=${() => sendDraft(message)}>
      ${icon('send')}
    </button>
  </span>`;
}
