import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './checkout.mjs';

const TIMESTAMP = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ/g;
const NEWEST_AGE_MS = 4 * 60_000;

/**
 * Copies a demo's sample comments into an app, with their times moved so that the talk has only just ended.
 * @param {import('./demos.mjs').Demo} demo
 * @param {string} app
 * @returns {void}
 */
export function addSampleComments(demo, app) {
  const source = join(CHECKOUT, 'demos', 'sample-comments', demo.name);
  const samples = readdirSync(source)
    .filter((name) => name.endsWith('.md'))
    .map((name) => ({ name, text: readFileSync(join(source, name), 'utf8') }));
  const times = samples.flatMap(({ text }) => text.match(TIMESTAMP) ?? []).map((time) => Date.parse(time));
  const shift = Date.now() - NEWEST_AGE_MS - Math.max(...times);

  const comments = join(app, '.margo', 'comments');
  mkdirSync(comments, { recursive: true });
  for (const { name, text } of samples) {
    const recent = text.replace(TIMESTAMP, (time) =>
      new Date(Date.parse(time) + shift).toISOString().replace(/\.\d+Z$/, 'Z'),
    );
    writeFileSync(join(comments, name), recent);
  }
}
