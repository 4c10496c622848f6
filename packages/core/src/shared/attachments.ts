const FILE_NAME = String.raw`[0-9a-f]{16,64}\.(?:png|jpg|webp)`;

export function isAttachmentName(file: string): boolean {
  return new RegExp(`^${FILE_NAME}$`).test(file);
}

/** A link relative to the comment's file, so that the image also shows on a git host and in an editor. */
export function attachmentMarkdown(file: string): string {
  return `![image](../attachments/${file})`;
}

/** The attachment that a markdown image points at. Null for any other address, which is never loaded. */
export function attachmentAt(href: string): string | null {
  return new RegExp(`^(?:\\.\\./|\\.margo/)?attachments/(${FILE_NAME})$`).exec(href)?.[1] ?? null;
}

export function attachmentsIn(text: string): string[] {
  return [...text.matchAll(/!\[[^\]\n]{0,200}\]\(([^)\s]{1,120})\)/g)].flatMap(
    ([, href = '']) => attachmentAt(href) ?? [],
  );
}
