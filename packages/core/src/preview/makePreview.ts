import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BOOTSTRAP, BOOTSTRAP_FILE, OVERLAY_FOLDER } from '../http/bootstrap.ts';
import { packageRoot } from '../packageRoot.ts';
import type { Comment, ListResult } from '../shared/api.ts';
import { attachmentsIn } from '../shared/attachments.ts';
import { ATTACHMENTS_FOLDER } from '../store/dataPaths.ts';
import { imageFormatOf } from '../store/images.ts';
import { shortHash } from '../text/hash.ts';
import { plainText } from '../text/plainText.ts';
import { Workspace } from '../workspace/Workspace.ts';
import { publicSnapshot } from './publicSnapshot.ts';

export interface PreviewOptions {
  appRoot: string;
  margoDir?: string;
}

export interface Preview {
  /** By path, with forward slashes. */
  files: Map<string, Buffer>;
  /** Changes with the content, so a folder that it names can be cached for good. */
  hash: string;
  /** For the build to print. */
  warning: string;
}

type File = [path: string, content: Buffer];

function scripts(): File[] {
  const folder = join(packageRoot(), 'dist', 'preview');
  return readdirSync(folder).map((name) => [OVERLAY_FOLDER + name, readFileSync(join(folder, name))]);
}

/** Only those that a comment shows. */
async function images(workspace: Workspace, comments: Comment[]): Promise<File[]> {
  const messages = comments.flatMap((comment) => [comment, ...comment.replies]);
  const files: File[] = [];
  for (const name of new Set(messages.flatMap(({ body }) => attachmentsIn(body)))) {
    const content = await workspace.attachment(name).catch(() => null);
    if (content && imageFormatOf(content)) files.push([`${ATTACHMENTS_FOLDER}/${name}`, content]);
  }
  return files;
}

function warningFor({ comments, problems }: ListResult): string {
  const lines = [
    `MARGO_ENABLED=1: this build holds margo's comments (${comments.length}), with names and images. They become public to anyone who can open it. Build without the variable for production.`,
    ...problems.map(({ message }) => `Left out of the preview: ${message}`),
  ];
  return plainText(lines.join('\n'));
}

/** It only reads: a build never commits, fetches or pushes. */
export async function makePreview(options: PreviewOptions): Promise<Preview> {
  const workspace = await Workspace.open({ ...options, cwd: options.appRoot });
  try {
    const listed = await workspace.list();
    const snapshot = publicSnapshot(listed.comments, await workspace.people());
    const files = new Map<string, Buffer>([
      [BOOTSTRAP_FILE, Buffer.from(BOOTSTRAP)],
      ['snapshot.json', Buffer.from(JSON.stringify(snapshot))],
      ...scripts(),
      ...(await images(workspace, listed.comments)),
    ]);
    return { files, hash: shortHash(Buffer.concat([...files.values()])), warning: warningFor(listed) };
  } finally {
    await workspace.close();
  }
}
