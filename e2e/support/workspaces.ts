import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type OutgoingHttpHeaders, type RequestListener, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import {
  type Comment,
  createHandler,
  type HandlerOptions,
  Workspace,
} from '../../packages/core/src/index.ts';
import { git, removeScratchFolders } from './repos.ts';

export interface PersonalState {
  files: string[][];
  index: string;
  stash: string;
}

export interface Answer {
  status: number | undefined;
  body: unknown;
}

type Call = [method: string, path: string, body?: unknown, headers?: OutgoingHttpHeaders];

const closers: (() => unknown)[] = [];

export const TARGET = { url: '/plans', selector: '#buy', text: 'Buy now', role: 'button' };

/** A workspace that does nothing unless asked, as the CLI's. */
export async function openWorkspace(cwd: string): Promise<Workspace> {
  const workspace = await Workspace.open({ cwd });
  closers.push(() => workspace.close());
  return workspace;
}

/** A workspace that watches and syncs in the background, as a dev server's. */
export async function startWorkspace(cwd: string): Promise<Workspace> {
  const workspace = await openWorkspace(cwd);
  await workspace.start();
  return workspace;
}

export async function comment(workspace: Workspace, body = 'Use the brand colour.'): Promise<string> {
  return (await workspace.create({ body, target: TARGET })).id;
}

export function reply(workspace: Workspace, id: string, body: string): Promise<Comment> {
  return workspace.update(id, { reply: { body } });
}

export async function repliesOf(workspace: Workspace, id: string): Promise<string[]> {
  return (await workspace.get(id)).replies.map(({ body }) => body);
}

export function commentPath(id: string): string {
  return `.margo/comments/${id}.md`;
}

export function filesAt(repository: string, commit = 'main'): string[] {
  return git(repository, 'ls-tree', '-r', '-z', '--name-only', commit).split('\0').filter(Boolean);
}

/** All that is a person's in a clone: app files, what is staged of them, and the stash. */
export function personalState(clone: string): PersonalState {
  const appFiles = readdirSync(clone, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !/[\\/]\.(git|margo)[\\/]/.test(path))
    .sort();
  return {
    files: appFiles.map((path) => [path, readFileSync(path, 'utf8')]),
    index: git(clone, 'ls-files', '--stage', '--', '.', ':!.margo'),
    stash: git(clone, 'stash', 'list'),
  };
}

/** Listens on loopback until `cleanUp`, and gives the origin. */
export async function listen(listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  closers.push(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Unlike `fetch`, this lets a test set any header. */
export function callRoute(origin: string, ...[method, path, body, headers = {}]: Call): Promise<Answer> {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const typed = text === undefined ? headers : { 'content-type': 'application/json', ...headers };
  return new Promise((resolve, reject) => {
    const { hostname, port } = new URL(origin);
    request({ hostname, port, path: `/__margo/${path}`, method, headers: typed }, async (response) => {
      const received = Buffer.concat(await response.toArray()).toString();
      const isJson = response.headers['content-type']?.includes('json');
      resolve({ status: response.statusCode, body: isJson ? JSON.parse(received) : received });
    })
      .on('error', reject)
      .end(text);
  });
}

export async function serveHandler(
  cwd: string,
  options: Partial<HandlerOptions> = {},
): Promise<{ origin: string; call(...args: Call): Promise<Answer> }> {
  const handler = createHandler({ cwd, ...options });
  closers.push(handler.close);
  const origin = await listen((incoming, response) =>
    handler(incoming, response, () => response.end('the app')),
  );
  return { origin, call: (...args) => callRoute(origin, ...args) };
}

export async function cleanUp(): Promise<void> {
  await Promise.all(closers.splice(0).map((close) => close()));
  removeScratchFolders();
}
