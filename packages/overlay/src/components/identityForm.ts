import { t } from '../locales/t.ts';
import type { Submission } from '../state/Submission.ts';
import { html, nothing, type View } from './html.ts';
import { autofocus } from './panelParts.ts';

export function identityForm(submission: Submission): View {
  if (!submission.needsIdentity) return nothing;
  const onSubmit = (event: Event): Promise<void> => {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    return submission.identify({
      name: String(fields.get('name')).trim(),
      email: String(fields.get('email')),
    });
  };
  return html`<form class="identity" @submit=${onSubmit}>
    <div><h3>${t('identity.title')}</h3><p class="muted">${t('identity.why')}</p></div>
    <label>${t('identity.name')}<input ${autofocus} name="name" autocomplete="name" pattern=".*\\S.*" required></label>
    <label>${t('identity.email')}<input name="email" type="email" autocomplete="email" required></label>
    <div class="actions">
      <button class="button" type="button" @click=${() => submission.reset()}>${t('action.back')}</button>
      <button class="button primary" aria-disabled=${submission.busy}>${t('identity.save')}</button>
    </div>
  </form>`;
}
