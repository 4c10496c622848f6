import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { inMegabytes, MAX_REQUEST_BYTES } from '../limits.ts';
import { MargoError } from '../MargoError.ts';
import { decodeText } from '../text/encoding.ts';

/** Many clients and proxies cannot hear a refusal while they send, so they get this long to finish. */
const PATIENCE_MS = 2000;

/** Null if it is too large. The rest is then read and dropped. */
function receive(request: IncomingMessage): Promise<Buffer | null> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    let refusal: NodeJS.Timeout | undefined;
    const refuseSoon = (): void => {
      refusal ??= setTimeout(resolve, PATIENCE_MS, null);
    };
    if (Number(request.headers['content-length']) > MAX_REQUEST_BYTES) refuseSoon();
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_REQUEST_BYTES) refuseSoon();
      if (!refusal) chunks.push(chunk);
    });
    finished(request.resume(), (error) => {
      clearTimeout(refusal);
      if (error) reject(error);
      else resolve(refusal ? null : Buffer.concat(chunks));
    });
  });
}

/** For a request that a body parser, which the app mounted earlier, has read already. */
function parsedBefore({ body = '' }: IncomingMessage & { body?: unknown }): Buffer {
  return Buffer.isBuffer(body) ? body : Buffer.from(typeof body === 'string' ? body : JSON.stringify(body));
}

async function readBody(request: IncomingMessage): Promise<string> {
  const bytes = request.readableEnded ? parsedBefore(request) : await receive(request);
  // Windows PowerShell sends a file with its byte-order mark, and a string in a legacy code page.
  if (bytes && bytes.length <= MAX_REQUEST_BYTES) return decodeText(bytes).text;
  throw new MargoError(
    'too-large',
    `The request is larger than ${inMegabytes(MAX_REQUEST_BYTES)}. Send less.`,
  );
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
