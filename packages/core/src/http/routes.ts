import type { IncomingMessage, ServerResponse } from 'node:http';
import * as v from 'valibot';
import { commentPatchSchema, idSchema, newCommentSchema } from '../comment/schema.ts';
import type { ListQuery } from '../shared/api.ts';
import { listQuerySchema } from '../workspace/query.ts';
import { validate } from '../workspace/validate.ts';
import type { Workspace, WriteOptions } from '../workspace/Workspace.ts';
import { streamEvents } from './events.ts';
import { readJson, sendJson } from './json.ts';
import { sendBootstrap } from './overlayFiles.ts';

export interface Call {
  workspace: Workspace;
  request: IncomingMessage;
  response: ServerResponse;
  query: URLSearchParams;
  closing: AbortSignal;
}

type Route = (call: Call) => void | Promise<void>;

const patchRequestSchema = v.object({ id: idSchema, patch: commentPatchSchema });
const syncRequestSchema = v.object({ send: v.optional(v.boolean()), adopt: v.optional(v.boolean()) });

function json(answer: (call: Call) => Promise<unknown>, status = 200): Route {
  return async (call) => sendJson(call.response, status, await answer(call));
}

async function bodyOf<Schema extends v.GenericSchema>(
  { request }: Call,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  return validate(schema, await readJson(request), 'The request');
}

function writeOptionsOf({ request }: Call): WriteOptions {
  return { idempotencyKey: request.headers['idempotency-key']?.toString() };
}

function listQueryOf({ query }: Call): ListQuery {
  const given = Object.fromEntries([...query].filter(([, value]) => value !== ''));
  const status = given.status && query.getAll('status').flatMap((list) => list.split(','));
  return validate(
    listQuerySchema,
    { ...given, status, limit: given.limit && Number(given.limit) },
    'The query',
  );
}

/** By `<method> <path below /__margo/>`. */
export const ROUTES: Record<string, Route> = {
  'GET bootstrap.js': ({ response }) => sendBootstrap(response),
  'GET me': json(({ workspace }) => workspace.me()),
  'POST me': json(async ({ workspace, request }) => workspace.introduce(await readJson(request))),
  'GET list': json((call) => call.workspace.list(listQueryOf(call))),
  'POST comment': json(async (call) => {
    const { id } = await call.workspace.create(await bodyOf(call, newCommentSchema), writeOptionsOf(call));
    return { id };
  }, 201),
  'PATCH comment': json(async (call) => {
    const { id, patch } = await bodyOf(call, patchRequestSchema);
    await call.workspace.update(id, patch, writeOptionsOf(call));
    return { ok: true };
  }),
  'DELETE comment': json(async ({ workspace, query }) => {
    await workspace.remove(query.get('id') ?? '');
    return { ok: true };
  }),
  'GET git-state': json(({ workspace }) => workspace.gitState()),
  'POST sync': json(async (call) => call.workspace.sync(await bodyOf(call, syncRequestSchema))),
  'POST update': json(async (call) => {
    await readJson(call.request);
    return call.workspace.getNewerVersion();
  }),
  'GET events': ({ workspace, response, closing }) => streamEvents(workspace, response, closing),
};
