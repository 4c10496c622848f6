import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../lib/run.mjs';
import { scratchEnvironment } from '../lib/scratchEnvironment.mjs';

/** Among the demo's sample comments. */
export const ANSWERED = 'c-5e1f0a7c21';

const AGE_MS = 3 * 3_600_000;

/**
 * Keeps the name of whoever runs the script out of the pictures, and puts the fix for the answered sample in place.
 * @param {string} app
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
export async function becomeTheDesigner(app, signal) {
  /** @type {(...args: string[]) => Promise<string>} */
  const git = (...args) => run('git', args, { cwd: app, env: scratchEnvironment(), signal });
  await git('config', 'user.name', 'Sample Designer');
  await git('config', 'user.email', 'design@example.test');
  await git('commit', '--allow-empty', '--message', `Use the brand colour\n\nMargo-Comment: ${ANSWERED}`);
  await git('push');
}

/** @typedef {{ body: string, target: object } & Record<string, unknown>} StagedComment */

/**
 * @param {string} app
 * @param {Record<string, StagedComment | string>} comments By id. A string is the whole file.
 * @returns {void}
 */
export function writeComments(app, comments) {
  for (const [id, comment] of Object.entries(comments))
    writeFileSync(
      join(app, '.margo', 'comments', `${id}.md`),
      typeof comment === 'string' ? comment : fileOf(comment),
    );
}

/**
 * @param {StagedComment} comment
 * @returns {string}
 */
function fileOf({ body, ...fields }) {
  const created = new Date(Date.now() - AGE_MS).toISOString();
  const all = { author: 'pm@example.test', authorName: 'Sample PM', role: 'pm', created, ...fields };
  const lines = Object.entries(all).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return ['---', ...lines, '---', '', body, ''].join('\n');
}
