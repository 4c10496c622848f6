import '../layout/floatPanel.ts';
import { COMMENT_TYPES, type CommentType, type Target } from '@margo/core/shared';
import { capturePlace } from '../anchor/kinds/capturePlace.ts';
import { t } from '../locales/t.ts';
import { codeState } from '../state/codeState.ts';
import { setDraft } from '../state/drafts.ts';
import { closePanel } from '../state/panels.ts';
import { Submission } from '../state/Submission.ts';
import { type Panel, state, update } from '../state/store.ts';
import { createComment } from '../state/writes.ts';
import { html, nothing, type View } from './html.ts';
import { identityForm } from './identityForm.ts';
import { type Message, messageField, sendButton } from './messageField.ts';
import { closeButton, failureNotice, targetLabel } from './panelParts.ts';

const DRAFT_NAME = 'new comment';

const submission = new Submission();
let chosenType: CommentType = 'task';
let captured: { panel: Panel; target: Target; sent?: Target } | undefined;

/** Captured once for each pick: the page may change or be left while the person writes. */
function pickOf(panel: Panel & { kind: 'composer' }): NonNullable<typeof captured> {
  if (captured?.panel !== panel) {
    captured = { panel, target: capturePlace(panel.place) };
    // What failed or waited for a name was about the element picked before.
    submission.reset();
  }
  return captured;
}

function send(body: string): Promise<void> | undefined {
  const { panel } = state;
  if (panel?.kind !== 'composer') return undefined;
  const pick = pickOf(panel);
  // Settled by the first try, so that a retry is the same comment.
  pick.sent ??= { ...pick.target, ...codeState() };
  const comment = { type: chosenType, body, target: pick.sent };
  return submission.send(comment, async (key) => {
    await createComment(comment, key);
    setDraft(DRAFT_NAME, '');
    chosenType = 'task';
    if (state.panel === panel) closePanel();
  });
}

const message: Message = { draftName: DRAFT_NAME, submission, send };

function typeOption(type: CommentType): View {
  const choose = (): void => {
    chosenType = type;
    update();
  };
  return html`<label title=${t(`composer.hint.${type}`)}>
    <input type="radio" name="type" .checked=${type === chosenType} @change=${choose}>${t(`type.${type}`)}
  </label>`;
}

function footer(): View {
  return html`<footer>
    <div class="segments" role="radiogroup" aria-label=${t('composer.type')}>${COMMENT_TYPES.map(typeOption)}</div>
    ${sendButton(message)}
  </footer>
  <p class="caption">${t(`composer.hint.${chosenType}`)}</p>`;
}

export function view(): View {
  if (state.panel?.kind !== 'composer') return nothing;
  const { target } = pickOf(state.panel);
  return html`<section class="panel surface beside composer" role="dialog" aria-label=${t('composer.title')}>
    <header>${targetLabel(target)}${closeButton()}</header>
    ${messageField(message, t('composer.field'), t(`composer.placeholder.${chosenType}`))}
    ${failureNotice(submission.failure)}${submission.needsIdentity ? identityForm(submission) : footer()}
  </section>`;
}
