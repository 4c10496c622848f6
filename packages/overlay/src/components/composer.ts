import '../layout/floatPanel.ts';
import './makeRoom.ts';
import type { CommentType } from '@margo/core/shared';
import type { Place } from '../anchor/kinds/place.ts';
import { dropInto } from '../images/imageTray.ts';
import { withImages } from '../images/withImages.ts';
import { t } from '../locales/t.ts';
import { announce } from '../state/announce.ts';
import { codeState } from '../state/codeState.ts';
import { changeDraft, type Draft, NEW_COMMENT, wholeDraft } from '../state/drafts.ts';
import { closePanel } from '../state/panels.ts';
import { type Picked, pickOf, picks, suggestionOf } from '../state/pick.ts';
import { Submission } from '../state/Submission.ts';
import { state } from '../state/store.ts';
import { createComment } from '../state/writes.ts';
import { endSuggestion, suggestionEditor, suggestionView } from '../suggest/index.ts';
import { html, nothing, type View } from './html.ts';
import { identityForm } from './identityForm.ts';
import { type Message, messageButtons, messageField } from './messageField.ts';
import { closeButton, failureNotice, focusOn, targetLabel } from './panelParts.ts';
import { finishDraft } from './writing/finishDraft.ts';
import { typeChoice } from './writing/typeChoice.ts';
import { typePrefix } from './writing/typePrefix.ts';

const submission = new Submission();
let lastPick: Picked | undefined;

/** The draft as it would be sent. */
function written(): Draft & { type: CommentType } {
  const draft = wholeDraft(NEW_COMMENT);
  const { type = draft.type ?? 'task', text } = typePrefix(draft.text);
  return { ...draft, type, text };
}

function isSendable(): boolean {
  const { text, images } = written();
  return Boolean(text.trim() || images.length || (lastPick && suggestionOf(lastPick)));
}

function send(): Promise<void> | undefined {
  if (state.panel?.kind !== 'composer') return undefined;
  const pick = pickOf(state.panel);
  if (!pick.isSettled) Object.assign(pick, { target: { ...pick.target, ...codeState() }, isSettled: true });
  // The words are left out, so that rewording after a lost answer corrects the comment and makes no second one.
  const about = { target: pick.target, suggestion: suggestionOf(pick) };
  return submission.send(NEW_COMMENT, about, async (key, firstTriedAt) => {
    // Read only now: an image can be added while a name is asked for.
    const draft = written();
    const body = (await withImages(draft)) || t('composer.suggested');
    await createComment({ ...about, type: draft.type, body }, key, Boolean(firstTriedAt));
    finishDraft(NEW_COMMENT);
    announce(t('thread.sent'));
    if (!state.panel || picks.get(state.panel) !== pick) return;
    endSuggestion();
    closePanel();
  });
}

const message: Message = { draftName: NEW_COMMENT, submission, isSendable, send };
const onDrag = dropInto(NEW_COMMENT);

/** A sign that stayed in the text would overrule the choice. */
function chooseType(type: CommentType): void {
  changeDraft(NEW_COMMENT, { type, text: written().text });
}

function suggestionPart(pick: Picked, place: Place): View {
  if (pick.suggestion) {
    const discard = (): void => {
      pick.suggestion = undefined;
      focusOn('textarea');
    };
    return html`<div class="kept-suggestion">
      ${suggestionView({ id: '', suggestion: pick.suggestion })}<button class="button" @click=${discard}>${t('suggest.discard')}</button>
    </div>`;
  }
  return place.kind === 'element' || place.kind === 'text' ? suggestionEditor(place.element) : nothing;
}

export function view(): View {
  if (state.panel?.kind !== 'composer') return nothing;
  const pick = pickOf(state.panel);
  // What failed or waited for a name was about the element picked before.
  if (pick !== lastPick) submission.reset();
  lastPick = pick;
  const { type } = written();
  const footer = html`<footer>${typeChoice(type, chooseType)}${messageButtons(message)}</footer>
    <p class="caption" aria-live="polite">${t(`composer.hint.${type}`)}</p>`;
  return html`<section class="panel surface beside composer" role="dialog" aria-label=${t('composer.title')}
    @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>
    <header>${targetLabel(pick.target)}${closeButton()}</header>
    ${messageField(message, t('composer.field'), t(`composer.placeholder.${type}`))}
    ${suggestionPart(pick, state.panel.place)}${failureNotice(submission.failure)}${submission.needsIdentity ? identityForm(submission) : footer}
  </section>`;
}
