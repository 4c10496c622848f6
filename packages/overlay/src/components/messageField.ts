import { live } from 'lit/directives/live.js';
import { t } from '../locales/t.ts';
import { draftOf, setDraft } from '../state/drafts.ts';
import type { Submission } from '../state/Submission.ts';
import { update } from '../state/store.ts';
import { html, type View } from './html.ts';
import { icon } from './icon.ts';
import { autofocus } from './panelParts.ts';

export interface Message {
  draftName: string;
  submission: Submission;
  send(text: string): unknown;
}

/** Safari ends a composition before the Enter that confirms it, and marks that key with this code. */
const IME_KEY_CODE = 229;

function sendDraft({ draftName, send }: Message): unknown {
  const text = draftOf(draftName).trim();
  return text && send(text);
}

export function messageField(message: Message, label: string, placeholder: string): View {
  const { draftName, submission } = message;
  const onInput = (event: Event): void => {
    setDraft(draftName, (event.target as HTMLTextAreaElement).value);
    update();
  };
  const onKeydown = (event: KeyboardEvent): unknown => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing || event.keyCode === IME_KEY_CODE)
      return;
    event.preventDefault();
    return sendDraft(message);
  };
  return html`<textarea ${autofocus} rows="1" dir="auto" aria-label=${label} placeholder=${placeholder}
    .value=${live(draftOf(draftName))} ?readonly=${submission.busy || submission.needsIdentity}
    @input=${onInput} @keydown=${onKeydown}></textarea>`;
}

export function sendButton(message: Message): View {
  const { draftName, submission } = message;
  const label = t(submission.failure ? 'action.retry' : 'action.send');
  return html`<button class="button square primary" aria-label=${label} title=${label}
    aria-disabled=${submission.busy || !draftOf(draftName).trim()} @click=${() => sendDraft(message)}>
    ${icon('send')}
  </button>`;
}
