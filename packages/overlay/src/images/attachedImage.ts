import { html, type View } from '../components/html.ts';
import { t } from '../locales/t.ts';
import { IS_PREVIEW } from '../preview/isPreview.ts';
import { previewFileUrl } from '../preview/previewFileUrl.ts';
import { routeUrl } from '../state/request.ts';
import { state, update } from '../state/store.ts';

/** An image can arrive after its comment, so one that failed is tried again after the next news of sharing. */
const failedAt = new Map<string, unknown>();

export function attachmentUrl(file: string): string {
  return IS_PREVIEW ? previewFileUrl(`attachments/${file}`) : routeUrl(`attachment?file=${file}`);
}

export function attachedImage(file: string, alt: string): View {
  if (failedAt.get(file) === state.git) return html`<span class="tag">${t('image.missing')}</span>`;
  const onError = (): void => {
    failedAt.set(file, state.git);
    update();
  };
  const url = attachmentUrl(file);
  return html`<a class="picture" href=${url} target="_blank" title=${t('image.open')}><img src=${url}
    alt=${alt && alt !== 'image' ? alt : t('image.attached')} @load=${() => update()} @error=${onError}></a>`;
}
