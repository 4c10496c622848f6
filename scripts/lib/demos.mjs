import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CHECKOUT } from './checkout.mjs';

/**
 * @typedef {object} Demo
 * @property {string} name Its folder in `demos/`, and in `demos/sample-comments/`.
 * @property {number} port
 * @property {(host: string, port: string) => string[]} serverArgs Node's arguments for its dev server.
 * @property {{ port: number, proxyFile: string }} [sidecar] Where `margo serve` runs, and the file that says so.
 */

export const DEFAULT_DEMO = 'vite-react';

/** @type {Demo['serverArgs']} */
const vite = (host, port) => [
  'node_modules/vite/bin/vite.js',
  '--host',
  host,
  '--port',
  port,
  '--strictPort',
];

/** @type {Demo[]} */
export const DEMOS = [
  { name: 'vite-js', port: 5173, serverArgs: vite },
  { name: 'vite-vue', port: 5174, serverArgs: vite },
  { name: 'vite-react', port: 5175, serverArgs: vite },
  {
    name: 'nextjs',
    port: 3000,
    serverArgs: (host, port) => [
      'node_modules/next/dist/bin/next',
      'dev',
      '--hostname',
      host,
      '--port',
      port,
    ],
  },
  {
    name: 'angular',
    port: 4200,
    sidecar: { port: 3001, proxyFile: 'proxy.conf.json' },
    serverArgs: (host, port) => [
      'node_modules/@angular/cli/bin/ng.js',
      'serve',
      '--host',
      host,
      '--port',
      port,
    ],
  },
];

const GENERATED_FOLDERS = new Set(['node_modules', 'dist', '.next', '.angular']);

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
