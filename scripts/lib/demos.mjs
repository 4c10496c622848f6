import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CHECKOUT } from './checkout.mjs';

/**
 * @typedef {object} Demo
 * @property {string} name Its folder in `demos/`, and in `demos/sample-comments/`.
 * @property {number} port
 * @property {(host: string, port: string) => string[]} serverArgs Node's arguments for its dev server.
 */

export const DEFAULT_DEMO = 'vite-react';

/** @type {Demo[]} */
const DEMOS = [
  {
    name: 'vite-react',
    port: 5175,
    serverArgs: (host, port) => [
      'node_modules/vite/bin/vite.js',
      '--host',
      host,
      '--port',
      port,
      '--strictPort',
    ],
  },
];

const GENERATED_FOLDERS = new Set(['node_modules', 'dist']);

/**
 * @param {string} name
 * @returns {Demo}
 */
export function findDemo(name) {
  const demo = DEMOS.find((candidate) => candidate.name === name);
  if (demo) return demo;
  throw new Error(`There is no demo "${name}". Choose from: ${DEMOS.map((known) => known.name).join(', ')}.`);
}

/**
 * @param {Demo} demo
 * @param {string} folder
 * @returns {void}
 */
export function copyDemo(demo, folder) {
  cpSync(join(CHECKOUT, 'demos', demo.name), folder, {
    recursive: true,
    filter: (path) => !GENERATED_FOLDERS.has(basename(path)),
  });
}
