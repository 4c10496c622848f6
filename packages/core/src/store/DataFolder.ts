import { existsSync, lstatSync, mkdirSync, type Stats, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { MAX_FILE_BYTES } from '../limits.ts';
import { hasCode, MargoError } from '../MargoError.ts';
import { ATTACHMENTS_FOLDER, COMMENTS_FOLDER, DECISIONS_NAME, kindOf, LOCAL_FOLDER } from './dataPaths.ts';
import { refuseOversized } from './dataSize.ts';
import { listFolder, readFileIfPresent, type StagedFile, stageFile } from './files.ts';

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    // Whoever uses the path meets the same fault, and tells of it.
    if (hasCode(error, 'ENOTDIR', 'EACCES')) return undefined;
    throw error;
  }
}

/** A folder laid out as `.margo/` is, with its files addressed by name. */
export class DataFolder {
  readonly root: string;
  readonly #parent: DataFolder | undefined;

  /** `parent` is the data folder that this one lies in. */
  constructor(root: string, parent?: DataFolder) {
    this.root = root;
    this.#parent = parent;
  }

  pathOf(name: string): string {
    return join(this.root, name);
  }

  /** Whether `name` or a folder on the way to it is a symbolic link, which could lead anywhere. */
  leadsThroughLink(name: string): boolean {
    const above = name === '.' ? this.#parent?.leadsThroughLink('.') : this.leadsThroughLink(dirname(name));
    return Boolean(above || statsOf(this.pathOf(name))?.isSymbolicLink());
  }

  /** For a path that is handed to code that would follow a link. */
  linkFreePathOf(name: string): string {
    if (!this.leadsThroughLink(name)) return this.pathOf(name);
    throw new MargoError(
      'conflict',
      `${this.pathOf(name)} is a symbolic link or lies behind one. Put a real file or folder in its place.`,
    );
  }

  /** The file itself may be a link: reading refuses one, and writing replaces it. */
  #checkedPath(name: string): string {
    if (this.leadsThroughLink(dirname(name))) {
      throw new MargoError('conflict', `${name} is behind a symbolic link; put a real folder in its place`);
    }
    return this.pathOf(name);
  }

  read(name: string, maxBytes = MAX_FILE_BYTES): Buffer | null {
    return readFileIfPresent(this.#checkedPath(name), maxBytes);
  }

  /** Undefined for a link, a folder or a file that is too large, which is for the catalog to report and for others to leave alone. */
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

  #namesIn(folder: string): string[] {
    return listFolder(this.pathOf(folder)).map((file) => `${folder}/${file}`);
  }

  /** Every file in the comments folder, whether or not its name is an id. */
  commentFolderNames(): string[] {
    // Reading this name fails, and so tells of the link without showing what is behind it.
    return this.leadsThroughLink(COMMENTS_FOLDER)
      ? [`${COMMENTS_FOLDER}/*.md`]
      : this.#namesIn(COMMENTS_FOLDER);
  }

  names(): string[] {
    const attachments = this.leadsThroughLink(ATTACHMENTS_FOLDER) ? [] : this.#namesIn(ATTACHMENTS_FOLDER);
    const decisions = existsSync(this.pathOf(DECISIONS_NAME)) ? [DECISIONS_NAME] : [];
    return [...this.commentFolderNames(), ...attachments, ...decisions].filter(kindOf);
  }

  /** A subfolder that hides itself from git, whatever the project's own ignore files say. */
  ignoredFolder(name: string): string {
    const ignoreFile = this.#checkedPath(`${name}/.gitignore`);
    const stats = statsOf(ignoreFile);
    // A full disk leaves it empty.
    if (!stats || (stats.isFile() && stats.size === 0)) {
      mkdirSync(dirname(ignoreFile), { recursive: true });
      writeFileSync(ignoreFile, '*\n');
    }
    return dirname(ignoreFile);
  }

  /** Temporary files go where git does not see them, so that `git add -A` never catches one. */
  async stage(name: string, content: Buffer): Promise<StagedFile> {
    refuseOversized(name, content);
    return stageFile(this.#checkedPath(name), content, this.ignoredFolder(LOCAL_FOLDER));
  }

  async write(name: string, content: Buffer | null): Promise<void> {
    if (content) await (await this.stage(name, content)).commit();
    else await rm(this.#checkedPath(name), { force: true });
  }
}
