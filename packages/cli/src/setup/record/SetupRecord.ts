import { join } from 'node:path';
import { decodeText } from '@margo/core';
import * as v from 'valibot';
import type { App } from '../App.ts';
import { portablePath } from '../findFolders.ts';
import { readIfPresent } from '../planFile.ts';
import type { SetupPlan } from '../SetupPlan.ts';
import { findHunks } from './hunks.ts';

const ABOUT = 'What margo init changed, so that margo uninstall can undo it exactly. Commit this file.';

const hunkSchema = v.object({ lines: v.number(), hash: v.string(), inserted: v.string() });
const entrySchema = v.union([v.literal('created'), v.array(hunkSchema)]);
const recordSchema = v.object({ files: v.record(v.string(), entrySchema) });
export type RecordEntry = v.InferOutput<typeof entrySchema>;

/**
 * `plugins: [margo()]` does not tell whether the key was there before, nor a block whether the file was. This does,
 * in a teammate's clone too. It is only ever a hint: it names no file to touch, and its result is checked.
 */
export class SetupRecord {
  readonly path: string;
  readonly #app: App;
  readonly #bytes: Buffer | null;
  readonly #files: Record<string, RecordEntry>;

  private constructor(app: App, path: string, bytes: Buffer | null) {
    this.path = path;
    this.#app = app;
    this.#bytes = bytes;
    try {
      this.#files = bytes ? v.parse(recordSchema, JSON.parse(decodeText(bytes).text)).files : {};
    } catch {
      this.#files = {};
    }
  }

  static async read(app: App): Promise<SetupRecord> {
    const path = join(app.margoDir, 'setup.json');
    return new SetupRecord(app, path, await readIfPresent(path));
  }

  entryOf(path: string): RecordEntry | undefined {
    return this.#files[portablePath(this.#app.root, path)];
  }

  /** The step that adds a plan's changes to the record, if it has any that are new. */
  planUpdate(plan: SetupPlan): SetupPlan {
    const files = { ...this.#files };
    for (const step of plan) {
      if (step.kind !== 'change' || !step.after) continue;
      const name = portablePath(this.#app.root, step.path);
      if (!step.before) files[name] = 'created';
      else if (files[name] !== 'created') {
        const hunks = findHunks(decodeText(step.before).text, decodeText(step.after).text);
        if (hunks.length > 0) files[name] = hunks;
      }
    }
    if (JSON.stringify(files) === JSON.stringify(this.#files)) return [];
    const after = Buffer.from(`${JSON.stringify({ about: ABOUT, files }, null, 2)}\n`);
    return [{ kind: 'change', path: this.path, before: this.#bytes, after }];
  }

  planRemoval(): SetupPlan {
    return this.#bytes ? [{ kind: 'change', path: this.path, before: this.#bytes, after: null }] : [];
  }
}
