import type { Comment } from '@margo/core/shared';
import { type MessageKey, t } from '../../locales/t.ts';
import { IS_PREVIEW } from '../../preview/isPreview.ts';
import { announce } from '../../state/announce.ts';
import { submissionFor } from '../../state/changeComment.ts';
import { pageUrlOf } from '../../state/commentPage.ts';
import { request } from '../../state/request.ts';
import { isMe, type Panel, state, update } from '../../state/store.ts';
import { deleteComment } from '../../state/writes.ts';
import { html, nothing, type View } from '../html.ts';
import { icon, strokeIcon } from '../icon.ts';
import { focusOn } from '../panelParts.ts';
import { finishDraft } from '../writing/finishDraft.ts';
import { copyText } from './copyText.ts';
import { startEditing } from './editor.ts';
import { leaveThread } from './leaveThread.ts';

const PATHS = {
  more: 'M3 7.5v1M8 7.5v1M13 7.5v1',
  link: 'M6.5 9.5l3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1',
  edit: 'M2.5 13.5l.5-3 8-8L13.5 5l-8 8Z',
  delete: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9',
};
/** Long enough to be read. */
const COPIED_FOR_MS = 2500;

type Step = 'menu' | 'copied' | 'delete' | { uncopied: string };

/** It belongs to one opening of one thread. */
let shown: { panel: Panel | null; step: Step } | undefined;

function stepNow(): Step | undefined {
  return shown?.panel === state.panel ? shown.step : undefined;
}

function show(step?: Step, focus = '.overflow > button'): void {
  shown = step && { panel: state.panel, step };
  focusOn(focus);
}

function hide(step: Step): void {
  if (stepNow() !== step) return;
  shown = undefined;
  update();
}

async function copy(text: string): Promise<void> {
  if (!(await copyText(text))) return show({ uncopied: text }, '.uncopied');
  show('copied');
  setTimeout(hide, COPIED_FOR_MS, 'copied');
}

function linkTo(comment: Comment): string {
  const url = pageUrlOf(comment) ?? new URL(location.pathname, location.origin);
  // A hash that is the app's route stays in front.
  url.hash = `${/^#!?\//.test(url.hash) ? url.hash : ''}#margo=${comment.id}`;
  return url.href;
}

function copyBrief(id: string): Promise<void> {
  show();
  return submissionFor(id).attempt(async () =>
    copy((await request<{ text: string }>('GET', `brief?id=${id}`)).text),
  );
}

function item(picture: View, label: MessageKey, run: () => unknown): View {
  return html`<button class="button" @click=${run}>${picture}${t(label)}</button>`;
}

function items(comment: Comment): View {
  const edit = (): void => {
    startEditing(comment);
    show(undefined, 'textarea');
  };
  const own = html`${item(strokeIcon(PATHS.edit), 'thread.edit', edit)}
    ${item(strokeIcon(PATHS.delete), 'thread.delete', () => show('delete', '.confirm button'))}`;
  return html`<div class="menu">
    ${item(strokeIcon(PATHS.link), 'copy.link', () => copy(linkTo(comment)))}
    ${IS_PREVIEW ? nothing : item(icon('agent'), 'copy.brief', () => copyBrief(comment.id))}${isMe(comment.author) ? own : nothing}
  </div>`;
}

function onKeydown(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1, Escape: 0 }[event.key];
  if (step === undefined || stepNow() !== 'menu') return;
  event.preventDefault();
  event.stopPropagation();
  const buttons = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('.menu button')];
  if (step) buttons.at((buttons.indexOf(event.target as HTMLElement) + step) % buttons.length)?.focus();
  else show();
}

/** Handles `pointerdown` and `focusin` on the thread. */
export function closeMenuFromOutside({ target, type }: Event): void {
  // Safari gives the focus to the panel when one of its buttons is pressed.
  const isPanel = type === 'focusin' && (target as Element).matches('.panel');
  if (!isPanel && !(target as Element).closest('.overflow')) hide('menu');
}

export function moreMenu(comment: Comment): View {
  const step = stepNow();
  const toggle = (): void => (step === 'menu' ? show() : show('menu', '.menu button'));
  return html`<div class="overflow" @keydown=${onKeydown}>
    <button class="button square" aria-label=${t('thread.more')} title=${t('thread.more')} aria-expanded=${step === 'menu'}
      @click=${toggle}>${strokeIcon(PATHS.more)}</button>
    ${step === 'menu' ? items(comment) : nothing}
    <span role="status">${step === 'copied' ? html`<span class="copied">${icon('check')}${t('copy.done')}</span>` : nothing}</span>
  </div>`;
}

/** What a choice in the menu asks of the person. */
export function menuNotice({ id }: Comment): View {
  const step = stepNow();
  if (typeof step === 'object') {
    const selectAll = (event: Event): void => (event.target as HTMLTextAreaElement).select();
    return html`<div class="notice" data-tone="warn" role="alert">
      <label>${t('copy.failed')}<textarea class="uncopied" readonly .value=${step.uncopied} @focus=${selectAll}></textarea></label>
    </div>`;
  }
  if (step !== 'delete') return nothing;
  const remove = (): Promise<void> =>
    submissionFor(id).attempt(async () => {
      await deleteComment(id);
      finishDraft(id);
      announce(t('thread.deleted'));
      leaveThread(id);
    });
  return html`<div class="notice confirm" data-tone="bad" role="alert">
    <div>
      <strong>${t('thread.deleteAsk')}</strong>
      <div class="actions">
        <button class="button outlined" @click=${() => show()}>${t('action.cancel')}</button>
        <button class="button danger" @click=${remove}>${t('thread.delete')}</button>
      </div>
    </div>
  </div>`;
}
