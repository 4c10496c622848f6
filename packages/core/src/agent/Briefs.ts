import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { ancestorsOf, DEFAULT_MARGO_DIR } from '../app/findAppRoot.ts';
import { type Decision, readDecisions } from '../comment/decisions.ts';
import { decodeFile } from '../comment/decodeFile.ts';
import type { Config } from '../config/schema.ts';
import { messageOf } from '../MargoError.ts';
import type { Comment } from '../shared/api.ts';
import type { Catalog } from '../store/Catalog.ts';
import { DataFolder } from '../store/DataFolder.ts';
import { DECISIONS_NAME, INCOMING_FOLDER } from '../store/dataPaths.ts';
import { isOversized } from '../store/dataSize.ts';
import { decodeText } from '../text/encoding.ts';
import { formatBrief, type Rules } from './formatBrief.ts';
import { relatedDecisions, relatedThreads } from './related.ts';

export interface BriefsHost {
  appRoot: string;
  folder: DataFolder;
  catalog: Catalog;
  config(): Config;
  repositoryRoot(): string | null;
}

const RULES_NAME = 'rules.md';

/** An agent must know that there are rules which it has not been given. */
function readRules(folder: DataFolder): string | null {
  try {
    const content = folder.read(RULES_NAME);
    return content && decodeFile(content).text.trim();
  } catch (error) {
    return `They were not read, and need a person to mend them: ${messageOf(error)}.`;
  }
}

/** Gathers what a brief tells besides the comment itself. The catalog must be current. */
export class Briefs {
  readonly #host: BriefsHost;

  constructor(host: BriefsHost) {
    this.#host = host;
  }

  /** Newest first. */
  decisions(): Decision[] {
    const { folder, catalog } = this.#host;
    const content = folder.tryRead(DECISIONS_NAME) === undefined ? null : catalog.content(DECISIONS_NAME);
    return content && !isOversized(content) ? readDecisions(decodeText(content).text) : [];
  }

  /** From the repository's root down to the app. */
  #rules(label: (path: string) => string): Rules[] {
    const { appRoot, folder, repositoryRoot } = this.#host;
    const root = repositoryRoot() ?? appRoot;
    const above = ancestorsOf(appRoot).filter((each) => each !== appRoot && each.length >= root.length);
    const folders = above.reverse().map((each) => new DataFolder(join(each, DEFAULT_MARGO_DIR)));
    return [...folders, folder].flatMap((each) => {
      const text = readRules(each);
      return text ? [{ path: label(each.pathOf(RULES_NAME)), text }] : [];
    });
  }

  /** Paths in it are relative to `from`. */
  of(comment: Comment, from = this.#host.repositoryRoot() ?? this.#host.appRoot): string[] {
    const { appRoot, folder, catalog, config } = this.#host;
    const label = (path: string): string => relative(from, path).replaceAll(sep, '/');
    return formatBrief(comment, {
      appFolder: label(appRoot),
      pathOf(name) {
        const found =
          [name, `${INCOMING_FOLDER}/${name}`].find((each) => existsSync(folder.pathOf(each))) ?? name;
        // An agent would open whatever a link leads to.
        return folder.leadsThroughLink(found) ? '(left out: a symbolic link)' : label(folder.pathOf(found));
      },
      roleOf: (address) =>
        config().roster.find(({ email }) => email.toLowerCase() === address.toLowerCase())?.role,
      rules: this.#rules(label),
      decisions: relatedDecisions(comment, this.decisions(), (id) => catalog.get(id)),
      threads: relatedThreads(comment, catalog.comments()),
    });
  }
}
