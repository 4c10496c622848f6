import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  attachmentMarkdown,
  imageFileName,
  MAX_IMAGE_BYTES,
  MargoError,
  messageOf,
  type Workspace,
} from '@margo/core';
import { Option } from 'commander';

export function imageOption(): Option {
  return new Option('--image <file>', 'attach a PNG, JPEG or WebP of up to 1 MB; may be repeated').argParser(
    (file: string, earlier: string[] = []) => [...earlier, file],
  );
}

function readImage(path: string): Buffer {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new MargoError('invalid', `There is no file ${path}. Check the path.`);
  if (stats.size > MAX_IMAGE_BYTES) throw new MargoError('invalid', `${path} is over 1 MB. Scale it down.`);
  return readFileSync(path);
}

/** A text with images below it. They are stored once the text is, so that a refused text leaves nothing behind. */
export class Illustrated {
  readonly text: string;
  readonly #images: Buffer[];

  constructor(text: string, files: string[] = [], cwd: string) {
    this.#images = files.map((file) => readImage(resolve(cwd, file)));
    const links = this.#images.map((image, index) => {
      try {
        return attachmentMarkdown(imageFileName(image));
      } catch (error) {
        throw new MargoError('invalid', `${files[index]}: ${messageOf(error)}`);
      }
    });
    this.text = [text, ...links].filter(Boolean).join('\n\n');
  }

  async storeImages(workspace: Workspace): Promise<void> {
    for (const image of this.#images) await workspace.attach(image);
  }
}
