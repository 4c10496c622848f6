import type { IncomingMessage, ServerResponse } from 'node:http';
import { MargoError } from '../MargoError.ts';

/** For a file that is named after its content. */
export const IMMUTABLE = 'max-age=31536000, immutable';

const MAX_REQUEST_BYTES = 2 * 1024 * 1024;

/** Reads to the end even past the limit, keeping nothing: a client that is still sending cannot hear a refusal. */
async function readBody(request: IncomingMessage & { body?: unknown }): Promise<string> {
  // A body parser that the app mounted earlier has read it already.
  const { body } = request;
  if (request.readableEnded && body !== undefined) {
    return typeof body === 'string' || Buffer.isBuffer(body) ? String(body) : JSON.stringify(body);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_REQUEST_BYTES) chunks.push(chunk);
  }
  if (size > MAX_REQUEST_BYTES)
    throw new MargoError('too-large', 'The request is larger than 2 MB. Send less.');
  return Buffer.concat(chunks).toString();
}

/** A request with no body reads as `{}`. */
export async function readJson(request: IncomingMessage): Promise<unknown> {
  const text = await readBody(request);
  try {
    return text === '' ? {} : JSON.parse(text);
  } catch {
    throw new MargoError('invalid', 'The request is not valid JSON. Check its quotes and commas.');
  }
}

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Buffer,
  cache = 'no-store',
): void {
  response.writeHead(status, {
    'Content-Type': type.startsWith('image/') ? type : `${type}; charset=utf-8`,
    'Content-Length': Buffer.byteLength(body),
    'Cache-Control': cache,
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
}

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  send(response, status, 'application/json', JSON.stringify(value));
}
