import { isAttachmentName } from '@margo/core/shared';
import { keyed } from 'lit/directives/keyed.js';
import { html, nothing, type View } from '../components/html.ts';
import { icon, strokeIcon } from '../components/icon.ts';
import { focusOn } from '../components/panelParts.ts';
import { whenCreated } from '../components/whenCreated.ts';
import { guarded } from '../guarded.ts';
import { t } from '../locales/t.ts';
import { changeDraft, wholeDraft } from '../state/drafts.ts';
import { update } from '../state/store.ts';
import { attachmentUrl } from './attachedImage.ts';
import { dropImage, heldImage, holdImage } from './heldImages.ts';
import { prepareImage } from './prepareImage.ts';

const IMAGE_ICON = 'M2.5 2.5h11v11h-11ZM2.5 11 6 7.5l6 6M10.25 5.75v.01';
/** Twice the size on screen, for dense displays. */
const THUMBNAIL_HEIGHT = 112;

let queue: Promise<unknown> = Promise.resolve();
/** The names of the drafts that images are on their way to, once for each image. */
const preparing: string[] = [];
let refused: { draftName: string; name: string } | undefined;

/** Sending waits for this, or a quick Enter would leave an image behind. False if one was refused meanwhile. */
export async function imagesReady(): Promise<boolean> {
  refused = undefined;
  await queue;
  return !refused;
}

export function addImages(draftName: string, files: Iterable<File>): void {
  refused = undefined;
  for (const file of files) {
    preparing.push(draftName);
    queue = queue.then(async () => {
      try {
        const id = await holdImage(await prepareImage(file));
        changeDraft(draftName, { images: [...wholeDraft(draftName).images, id] });
      } catch {
        refused = { draftName, name: file.name };
      }
      preparing.shift();
      update();
    });
  }
  update();
}

// On a canvas, since a content security policy may forbid blob: and data: addresses.
const paint = guarded(async (element: HTMLElement) => {
  if (!(element instanceof HTMLCanvasElement)) return;
  const image = await heldImage(element.id);
  if (!image) return;
  const bitmap = await createImageBitmap(image, { resizeHeight: THUMBNAIL_HEIGHT, resizeQuality: 'high' });
  element.getContext('2d')?.drawImage(bitmap, (THUMBNAIL_HEIGHT - bitmap.width) / 2, 0);
});

function thumbnail(draftName: string, image: string, index: number): View {
  const remove = (): void => {
    changeDraft(draftName, { images: wholeDraft(draftName).images.filter((each) => each !== image) });
    dropImage(image);
    focusOn('textarea');
  };
  const picture = isAttachmentName(image)
    ? html`<img src=${attachmentUrl(image)} alt="">`
    : html`<canvas id=${image} width=${THUMBNAIL_HEIGHT} height=${THUMBNAIL_HEIGHT} ${whenCreated(paint)}></canvas>`;
  const label = t('image.remove', { number: index + 1 });
  return html`<span class="thumbnail">
    ${keyed(image, picture)}<button aria-label=${label} title=${label} @click=${remove}>${icon('close')}</button>
  </span>`;
}

export function imageTray(draftName: string): View {
  const thumbnails = [
    ...wholeDraft(draftName).images.map((image, index) => thumbnail(draftName, image, index)),
    ...preparing.filter((name) => name === draftName).map(() => html`<span class="thumbnail"></span>`),
  ];
  return html`${thumbnails.length ? html`<div class="tray">${thumbnails}</div>` : nothing}
    ${refused?.draftName === draftName ? html`<p class="notice" data-tone="bad" role="alert">${t('image.refused', refused)}</p>` : nothing}`;
}

/** For touch screens and keyboards, which cannot drop. */
export function attachButton(draftName: string): View {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    addImages(draftName, [...(input.files ?? [])]);
    input.value = '';
    focusOn('textarea');
  };
  return html`<span class="button square attach">
    ${strokeIcon(IMAGE_ICON)}<input type="file" multiple accept="image/png,image/jpeg,image/webp"
      aria-label=${t('image.add')} title=${t('image.add')} @change=${onChange}>
  </span>`;
}

/** Handles `dragover`, `dragleave` and `drop` on a panel. */
export function dropInto(draftName: string): (event: DragEvent) => void {
  return (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Otherwise the browser leaves the app to show the file.
    event.preventDefault();
    (event.currentTarget as Element).toggleAttribute('data-dropping', event.type === 'dragover');
    if (event.type !== 'drop') return;
    addImages(draftName, event.dataTransfer.files);
    focusOn('textarea');
  };
}
