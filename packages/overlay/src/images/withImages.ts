import { attachmentMarkdown, attachmentsIn, isAttachmentName } from '@margo/core/shared';
import { t } from '../locales/t.ts';
import type { Draft } from '../state/drafts.ts';
import { Refusal } from '../state/Refusal.ts';
import { request } from '../state/request.ts';
import { heldImage } from './heldImages.ts';

async function upload(id: string): Promise<string> {
  const image = await heldImage(id);
  if (!image) throw new Refusal(t('image.lost'));
  const bytes = new Uint8Array(await image.arrayBuffer());
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return (await request<{ file: string }>('POST', 'attachment', { data })).file;
}

/** The body to send. Images are uploaded only now, so that one in an abandoned draft never reaches the team. */
export async function withImages({ text, images }: Draft): Promise<string> {
  const files = new Set<string>();
  for (const image of images) files.add(isAttachmentName(image) ? image : await upload(image));
  return [text.trim(), ...[...files].map(attachmentMarkdown)].filter(Boolean).join('\n\n');
}

/** The reverse, for editing: the images at the end of a body become thumbnails again. */
export function draftFrom(body: string): Draft {
  const draft: Draft = { text: body.trim(), images: [] };
  for (const file of attachmentsIn(body).reverse()) {
    const link = attachmentMarkdown(file);
    if (!draft.text.endsWith(link)) break;
    draft.text = draft.text.slice(0, -link.length).trimEnd();
    draft.images.unshift(file);
  }
  return draft;
}
