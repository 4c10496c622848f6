import { COMMENT_TYPES, type CommentType } from '@margo/core/shared';
import { live } from 'lit/directives/live.js';
import { t } from '../../locales/t.ts';
import { html, type View } from '../html.ts';

export function typeChoice(chosen: CommentType | undefined, choose: (type: CommentType) => void): View {
  const options = COMMENT_TYPES.map(
    (type) => html`<label title=${t(`composer.hint.${type}`)}>
      <input type="radio" name="type" .checked=${live(type === chosen)} @change=${() => choose(type)}>${t(`type.${type}`)}
    </label>`,
  );
  return html`<div class="segments" role="radiogroup" aria-label=${t('composer.type')}>${options}</div>`;
}
