import { TRANSLATIONS } from '../locales/languages.ts';
import { t } from '../locales/t.ts';
import { language } from '../locales/translator.ts';
import { openPanel } from '../state/panels.ts';
import { prefer, preferences } from '../state/preferences.ts';
import { html, nothing, type View } from './html.ts';
import { autofocus, closeButton } from './panelParts.ts';

const THEMES = ['auto', 'light', 'dark'] as const;

type Choice = [label: string, isChosen: boolean, choose: () => void];

function choices(name: string, all: Choice[]): View {
  return html`<div class="setting" role="radiogroup" aria-label=${name}>
    ${name}
    <div class="segments">${all.map(
      ([label, isChosen, choose]) =>
        html`<label><input type="radio" name=${name} .checked=${isChosen} @input=${choose}>${label}</label>`,
    )}</div>
  </div>`;
}

/** Each language is named in itself, so that it can be found from any other. */
function languageOption(tag: string): View {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag);
  return html`<option value=${tag} lang=${tag} ?selected=${tag === preferences.language}>${name}</option>`;
}

function languageChoice(): View {
  const choose = ({ target }: Event): void => prefer({ language: (target as HTMLSelectElement).value });
  return html`<label class="setting">
    ${t('settings.language')}
    <select @input=${choose}>
      <option value="">${t('settings.language.auto')}</option>${languageOption('en')}
      <optgroup label=${t('settings.language.byModel')}>${Object.keys(TRANSLATIONS).map(languageOption)}</optgroup>
    </select>
  </label>
  ${language.startsWith('en') ? nothing : html`<p class="caption">${t('settings.language.byModel')}</p>`}`;
}

export function view(): View {
  const { theme, hidesPins } = preferences;
  const themes = THEMES.map(
    (each): Choice => [t(`settings.theme.${each}`), each === theme, () => prefer({ theme: each })],
  );
  return html`<section ${autofocus} class="panel surface settings" role="dialog" tabindex="-1" aria-label=${t('settings.title')}>
    <header><h2>${t('settings.title')}</h2>${closeButton()}</header>
    ${choices(t('settings.pins'), [
      [t('settings.pins.shown'), !hidesPins, () => prefer({ hidesPins: false })],
      [t('settings.pins.hidden'), hidesPins, () => prefer({ hidesPins: true })],
    ])}
    ${choices(t('settings.theme'), themes)}${languageChoice()}
    <button class="button outlined" @click=${() => openPanel({ kind: 'help' })}>${t('settings.help')}</button>
  </section>`;
}
