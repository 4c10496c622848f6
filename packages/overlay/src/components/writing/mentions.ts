import { handleOf } from '@margo/core/shared';
import { t } from '../../locales/t.ts';
import { changeDraft } from '../../state/drafts.ts';
import { people } from '../../state/people.ts';
import { update } from '../../state/store.ts';
import { avatar } from '../commentParts.ts';
import { html, nothing, type View } from '../html.ts';

/** As many as fit below the field on a phone; typing narrows them. */
const MAX_OPTIONS = 5;

interface Option {
  handle: string;
  name: string;
}

/** The `@` and letters just before the caret. */
let typing: { field: HTMLTextAreaElement; draftName: string; query: string; index: number } | undefined;

/** "Jose" finds "José". */
function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function options(): Option[] {
  if (!typing?.field.isConnected) return [];
  const query = folded(typing.query);
  return [
    { handle: 'ai', name: t('person.agent') },
    ...people().map(({ email, name }) => ({ handle: handleOf(email), name })),
  ]
    .filter(({ handle, name }) => folded(` ${handle} ${name}`).includes(` ${query}`))
    .sort((a, b) => Number(b.handle === query) - Number(a.handle === query))
    .slice(0, MAX_OPTIONS);
}

export function closeMentions(): void {
  typing = undefined;
  update();
}

export function followCaret(field: HTMLTextAreaElement, draftName: string): void {
  const query = /(?:^|[^\w.+@`-])@([\p{L}\d_.+-]*)$/u.exec(field.value.slice(0, field.selectionStart))?.[1];
  typing = query === undefined ? undefined : { field, draftName, query, index: 0 };
  update();
}

function complete({ handle }: Option): void {
  if (!typing) return;
  const { field, draftName, query } = typing;
  field.setRangeText(`${handle} `, field.selectionStart - query.length, field.selectionStart, 'end');
  field.focus();
  changeDraft(draftName, { text: field.value });
  closeMentions();
}

/** Whether the list took the key. */
export function mentionKey({ key, shiftKey }: KeyboardEvent): boolean {
  const all = options();
  const active = typing && all[typing.index];
  if (!typing || !active) return false;
  // Enter after a handle that is typed out in full sends.
  const isChosen = key === 'Tab' || (key === 'Enter' && active.handle !== typing.query.toLowerCase());
  if (key === 'ArrowDown' || key === 'ArrowUp') {
    typing.index = (typing.index + (key === 'ArrowUp' ? all.length - 1 : 1)) % all.length;
    update();
    return true;
  }
  if (isChosen && !shiftKey) {
    complete(active);
    return true;
  }
  if (/^(Escape|Enter|Arrow|Home|End)/.test(key)) closeMentions();
  return key === 'Escape';
}

/** The id of the option that Enter would choose, while the list is open. */
export function activeMention(): string | undefined {
  return options().length ? `mention-${typing?.index}` : undefined;
}

function keepFocusInField(event: Event): void {
  event.preventDefault();
}

export function mentionList(): View {
  const rows = options().map(
    (option, index) => html`<li id="mention-${index}" role="option" aria-selected=${index === typing?.index}
      @click=${() => complete(option)}>
      ${avatar(option.name, option.handle === 'ai')}<span class="clip">${option.name}</span>
      <span class="muted clip">@${option.handle}</span>
    </li>`,
  );
  return rows.length
    ? html`<ul id="mentions" role="listbox" aria-label=${t('mention.list')} @mousedown=${keepFocusInField}>${rows}</ul>`
    : nothing;
}
