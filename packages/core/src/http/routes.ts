import type { IncomingMessage, ServerResponse } from 'node:http';
import * as v from 'valibot';
import { commentPatchSchema, idSchema, newCommentSchema } from '../comment/schema.ts';
import { MargoError } from '../MargoError.ts';
import { listQueryFrom } from '../shared/query.ts';
import { imageFormatOf } from '../store/images.ts';
import { noteAppUrl } from '../workspace/appUrl.ts';
import type { WriteOptions } from '../workspace/Threads.ts';
import { validate } from '../workspace/validate.ts';
import type { Workspace } from '../workspace/Workspace.ts';
import { sendBootstrap } from './bootstrap.ts';
import { streamEvents } from './events.ts';
import { readJson } from './readJson.ts';
import { IMMUTABLE, send, sendJson } from './send.ts';

export interface Call {
  workspace: Workspace;
  request: IncomingMessage;
  response: ServerResponse;
  query: URLSearchParams;
  closing: AbortSignal;
}

type Route = (call: Call) => void | Promise<void>;

const patchRequestSchema = v.object({ id: idSchema, patch: commentPatchSchema });
const attachRequestSchema = v.object({ data: v.string('give the image as base64 text') });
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

function idOf({ query }: Call): string {
  return query.get('id') ?? '';
}

async function sendAttachment({ workspace, query, response }: Call): Promise<void> {
  const content = await workspace.attachment(query.get('file') ?? '');
  // It may have come through git, so its name proves nothing.
  const format = content && imageFormatOf(content);
  if (!content || !format)
    throw new MargoError('not-found', 'There is no such image. It may not have arrived yet.');
  send(response, 200, format.mediaType, content, IMMUTABLE);
}

/** By `<method> <path below /__margo/>`. */
export const ROUTES: Record<string, Route> = {
  'GET bootstrap.js': ({ response }) => sendBootstrap(response),
  'GET me': json(({ workspace }) => workspace.me()),
  'POST me': json(async ({ workspace, request }) => workspace.introduce(await readJson(request))),
  'GET list': json(({ workspace, query }) => workspace.list(listQueryFrom(query))),
  'GET outline': json(({ workspace, query }) => workspace.outline(listQueryFrom(query))),
  'GET people': json(async ({ workspace }) => ({ people: await workspace.people() })),
  'GET comment': json((call) => call.workspace.get(idOf(call))),
  'GET brief': json(async (call) => ({
    text: call.workspace.brief(await call.workspace.get(idOf(call))).join('\n'),
  })),
  'GET fix': json((call) => call.workspace.fixOf(idOf(call))),
  'GET attachment': sendAttachment,
  'POST attachment': json(async (call) => {
    const { data } = await bodyOf(call, attachRequestSchema);
    return { file: await call.workspace.attach(Buffer.from(data, 'base64')) };
  }, 201),
  'POST comment': json(async (call) => {
    const { id } = await call.workspace.create(await bodyOf(call, newCommentSchema), writeOptionsOf(call));
    return { id };
  }, 201),
  'PATCH comment': json(async (call) => {
    const { id, patch } = await bodyOf(call, patchRequestSchema);
    await call.workspace.update(id, patch, writeOptionsOf(call));
    return { ok: true };
  }),
  'DELETE comment': json(async (call) => {
    await call.workspace.remove(idOf(call));
    return { ok: true };
  }),
  'GET git-state': json(({ workspace }) => workspace.gitState()),
  'POST sync': json(async (call) => call.workspace.sync(await bodyOf(call, syncRequestSchema))),
  'POST update': json(async (call) => {
    await readJson(call.request);
    return call.workspace.getNewerVersion();
  }),
  'GET events': ({ workspace, request, response, closing }) => {
    void noteAppUrl(workspace, request.headers.referer);
    streamEvents(workspace, response, closing);
  },
};
