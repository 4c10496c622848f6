import { expect } from 'vitest';
import { callRoute, TARGET } from './workspaces.ts';

const NEW = { body: 'Let me in.', target: TARGET };
const READS = [
  ['GET', 'list'],
  ['GET', 'events'],
  ['GET', 'bootstrap.js'],
];
const WRITES = [
  ['POST', 'comment', NEW],
  ['PATCH', 'comment', { id: 'c-1', patch: { status: 'resolved' } }],
  ['DELETE', 'comment?id=c-1'],
  ['POST', 'sync', {}],
];
const ALL = [...READS, ...WRITES];

/** The calls, the headers that they come with, the status, and what the answer must name. The addresses are only text. */
const REFUSALS = [
  [ALL, { origin: 'https://other.test' }, 403, 'allowedHosts'],
  [ALL, { origin: 'null' }, 403, 'allowedHosts'],
  [ALL, { origin: 'http://localhost.other.test' }, 403, 'allowedHosts'],
  [ALL, { 'sec-fetch-site': 'cross-site' }, 403, 'allowedHosts'],
  [ALL, { 'sec-fetch-site': 'cross-site', origin: 'http://localhost:8000' }, 403, 'allowedHosts'],
  [ALL, { host: 'other.test' }, 403, 'allowedHosts'],
  [ALL, { 'x-forwarded-host': 'other.test' }, 403, 'allowedHosts'],
  [ALL, { forwarded: 'proto=https;Host="other.test"' }, 403, 'allowedHosts'],
  [WRITES, { 'x-forwarded-for': '203.0.113.9, 127.0.0.1' }, 403, 'server.trustNetwork'],
  [WRITES, { 'x-real-ip': '203.0.113.9' }, 403, 'server.trustNetwork'],
  [WRITES, { forwarded: 'for="[2001:db8::9]:4711"' }, 403, 'server.trustNetwork'],
  [WRITES, { 'content-type': 'text/plain' }, 415, 'application/json'],
  [WRITES, { 'content-type': 'application/x-www-form-urlencoded' }, 415, 'application/json'],
];

/** The one table of who gets in, which every adapter must pass. It leaves the comments as they were. */
export async function expectAccessRules(origin) {
  const fromPhone = () => callRoute(origin, 'GET', 'list', undefined, { 'x-forwarded-for': '203.0.113.9' });
  const before = await fromPhone();
  expect(before.status).toBe(200);
  for (const [calls, headers, status, named] of REFUSALS) {
    for (const [method, path, body] of calls) {
      const answer = await callRoute(origin, method, path, body, headers);
      const what = `${method} ${path} with ${JSON.stringify(headers)}`;
      expect([answer.status, JSON.stringify(answer.body)], what).toEqual([
        status,
        expect.stringContaining(named),
      ]);
    }
  }
  const own = { origin, 'sec-fetch-site': 'same-origin', 'x-forwarded-for': '127.0.0.1:4711, ::1' };
  // It gets as far as looking for the comment.
  expect((await callRoute(origin, 'DELETE', 'comment?id=c-1', undefined, own)).status).toBe(404);
  expect(await fromPhone()).toEqual(before);
}
