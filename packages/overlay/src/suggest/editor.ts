import type { Suggestion } from '@margo/core/shared';
import { live } from 'lit/directives/live.js';
import { html, nothing, type View } from '../components/html.ts';
import { strokeIcon } from '../components/icon.ts';
import { t } from '../locales/t.ts';
import { type Panel, state, subscribe, update } from '../state/store.ts';
import {
  cssValueOf,
  isColour,
  type Property,
  readStyles,
  type StyleProperty,
  stepped,
} from './properties.ts';
import { putPageBack, showOnPage } from './showing.ts';
import { wordingOf } from './textPieces.ts';

const PENCIL = 'M2.5 13.5l.75-3L11 2.75 13.25 5 5.5 12.75l-3 .75ZM9.5 4.25l2.25 2.25';
/** More than a long paragraph is a whole region, whose parts are better picked one by one. */
const MAX_TEXT_LENGTH = 1000;
const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

interface Edit {
  element: Element;
  panel: Panel | null;
  before: Map<Property, string>;
  typed: Map<Property, string>;
}

let edit: Edit | undefined;

function afterOf(property: Property, typed: string): string | undefined {
  return property === 'text' ? typed.trim() : cssValueOf(property, typed);
}

/** The valid values that differ from the page's own. */
export function currentSuggestion(): Suggestion | undefined {
  const changes = [...(edit?.before ?? [])].flatMap(([property, before]) => {
    const after = afterOf(property, edit?.typed.get(property) ?? before) ?? before;
    return edit?.typed.has(property) && after !== before ? [{ property, before, after }] : [];
  });
  return changes.length ? changes : undefined;
}

export function endSuggestion(): void {
  edit = undefined;
  putPageBack();
  update();
}

subscribe(() => {
  if (edit && edit.panel !== state.panel) endSuggestion();
});

function begin(element: Element): void {
  const wording = wordingOf(element);
  const text: [Property, string][] = wording && wording.length <= MAX_TEXT_LENGTH ? [['text', wording]] : [];
  edit = {
    element,
    panel: state.panel,
    before: new Map([...text, ...readStyles(element)]),
    typed: new Map(),
  };
  update();
}

function change(property: Property, typed: string): void {
  if (!edit) return;
  edit.typed.set(property, typed);
  showOnPage(edit.element, currentSuggestion() ?? []);
}

function isInvalid(property: Property): boolean {
  const typed = edit?.typed.get(property)?.trim();
  return Boolean(typed) && afterOf(property, typed ?? '') === undefined;
}

function onInput(property: Property): (event: Event) => void {
  return ({ target }) => change(property, (target as HTMLInputElement).value);
}

function swatch(property: StyleProperty, value: string): View {
  const colour = cssValueOf(property, value) ?? 'transparent';
  return html`<span class="swatch" .style=${`color:${colour}`}><input type="color"
    aria-label=${t('suggest.pickColour', { name: t(`suggest.${property}`) })}
    .value=${/^#[\da-f]{6}$/i.test(colour) ? colour : '#ffffff'} @input=${onInput(property)}></span>`;
}

function field(property: Property, before: string, changes: Suggestion): View {
  const value = edit?.typed.get(property) ?? before;
  const label = t(`suggest.${property}`);
  const isChanged = changes.some((each) => each.property === property);
  if (property === 'text') {
    return html`<div class="trait wide" ?data-changed=${isChanged}><label for="suggest-text">${label}</label>
      <textarea id="suggest-text" rows="1" dir="auto" .value=${live(value)} @input=${onInput(property)}></textarea></div>`;
  }
  const step = (event: KeyboardEvent): void => {
    const steps = STEPS[event.key];
    if (!steps || isColour(property)) return;
    event.preventDefault();
    change(property, stepped(property, value, event.shiftKey ? steps * 10 : steps));
  };
  return html`<div class="trait" ?data-changed=${isChanged}><label for="suggest-${property}">${label}</label>
    ${isColour(property) ? swatch(property, value) : nothing}
    <input id="suggest-${property}" autocomplete="off" autocapitalize="off" spellcheck="false" placeholder=${before}
      aria-invalid=${isInvalid(property)} .value=${live(value)} @input=${onInput(property)} @keydown=${step}></div>`;
}

function fields({ before }: Edit): View {
  const changes = currentSuggestion() ?? [];
  const invalid = [...before.keys()].find(isInvalid);
  return html`<div class="traits" role="group" aria-label=${t('suggest.title')}>
    ${[...before].map(([property, value]) => field(property, value, changes))}
    <p class="wide" aria-live="polite">${invalid ? t('suggest.invalid', { name: t(`suggest.${invalid}`) }) : nothing}</p>
  </div>`;
}

/** The button that starts a suggestion for the composer's element and, once it is pressed, the fields. */
export function suggestionEditor(element: Element): View {
  const open = edit?.panel === state.panel ? edit : undefined;
  return html`<div class="suggest-editor">
    <button class="button" aria-expanded=${Boolean(open)} @click=${open ? endSuggestion : () => begin(element)}>
      ${strokeIcon(PENCIL)}${t(open ? 'suggest.discard' : 'suggest.start')}
    </button>${open ? fields(open) : nothing}
  </div>`;
}
