import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { MargoError } from '../MargoError.ts';
import { ATTACHMENTS_FOLDER, COMMENTS_FOLDER, DECISIONS_NAME, kindOf, LOCAL_FOLDER } from './dataPaths.ts';
import { listFolder, readFileIfPresent, type StagedFile, stageFile } from './files.ts';

/** A folder laid out as `.margo/` is, with its files addressed by name. */
export class DataFolder {
  readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  pathOf(name: string): string {
    return join(this.root, name);
  }

  /** Whether a folder on the way to `name` is a symbolic link, which could lead anywhere. */
  #isBehindLink(name: string): boolean {
    const folders = [this.root, dirname(this.pathOf(name))];
    return folders.some((folder) => lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink());
  }

  #checkedPath(name: string): string {
    if (this.#isBehindLink(name)) {
      throw new MargoError('conflict', `${name} is behind a symbolic link; put a real folder in its place`);
    }
    return this.pathOf(name);
  }

  read(name: string): Buffer | null {
    return readFileIfPresent(this.#checkedPath(name));
  }

  /** Undefined for a link or a folder, which is for the catalog to report and for others to leave alone. */
  tryRead(name: string): Buffer | null | undefined {
    try {
      return this.read(name);
    } catch (error) {
      if (error instanceof MargoError) return undefined;
      throw error;
    }
  }

  hasBeenStill(name: string, milliseconds: number): boolean {
    const changedAt = lstatSync(this.pathOf(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return Math.abs(Date.now() - changedAt) >= milliseconds;
  }

  /** Every file in the comments folder, whether or not its name is an id. */
  commentFolderNames(): string[] {
    return listFolder(this.pathOf(COMMENTS_FOLDER)).map((file) => `${COMMENTS_FOLDER}/${file}`);
  }

  names(): string[] {
    const attachments = listFolder(this.pathOf(ATTACHMENTS_FOLDER)).map(
      (file) => `${ATTACHMENTS_FOLDER}/${file}`,
    );
    const decisions = existsSync(this.pathOf(DECISIONS_NAME)) ? [DECISIONS_NAME] : [];
    return [...this.commentFolderNames(), ...attachments, ...decisions].filter(kindOf);
  }

  /** A subfolder that hides itself from git, whatever the project's own ignore files say. */
  ignoredFolder(name: string): string {
    const ignoreFile = this.#checkedPath(`${name}/.gitignore`);
    if (!existsSync(ignoreFile)) {
      mkdirSync(dirname(ignoreFile), { recursive: true });
      writeFileSync(ignoreFile, '*\n');
    }
    return dirname(ignoreFile);
  }

  /** Temporary files go where git does not see them, so that `git add -A` never catches one. */
  async stage(name: string, content: Buffer): Promise<StagedFile> {
    return stageFile(this.#checkedPath(name), content, this.ignoredFolder(LOCAL_FOLDER));
  }

  async write(name: string, content: Buffer | null): Promise<void> {
    if (content) await (await this.stage(name, content)).commit();
    else await rm(this.#checkedPath(name), { force: true });
  }
}
