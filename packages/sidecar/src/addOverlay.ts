import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { PassThrough, pipeline, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { BOOTSTRAP_URL } from '@margo/core/adapter';
import { addScriptTag } from './addScriptTag.ts';

const DECODERS: Record<string, () => Transform> = {
  identity: () => new PassThrough(),
  gzip: createUnzip,
  deflate: createUnzip,
  br: createBrotliDecompress,
};

function scriptTagFor(response: ServerResponse): string {
  const policy = String(response.getHeader('content-security-policy') ?? '');
  const nonceIn = (directive: string): string | undefined =>
    new RegExp(`${directive}[^;,]*'nonce-([\\w+/=-]+)'`, 'i').exec(policy)?.[1];
  const nonce = nonceIn('script-src') ?? nonceIn('default-src');
  return `<script src="${BOOTSTRAP_URL}"${nonce ? ` nonce="${nonce}"` : ''}></script>`;
}

/** Undefined for a reply that must pass untouched. */
function decoderFor(response: ServerResponse, status: number): Transform | undefined {
  const header = (name: string): string => String(response.getHeader(name) ?? '').toLowerCase();
  const isPage =
    header('content-type').startsWith('text/html') && !header('content-disposition').startsWith('attachment');
  if (!isPage || [204, 206, 304].includes(status)) return undefined;
  return DECODERS[header('content-encoding') || 'identity']?.();
}

function setHeaders(response: ServerResponse, headers: OutgoingHttpHeaders | string[] | undefined): void {
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {}))
      if (value !== undefined) response.setHeader(name, value);
    return;
  }
  const flat = headers.flat();
  for (let index = 0; index < flat.length; index += 2)
    response.appendHeader(flat[index] ?? '', flat[index + 1] ?? '');
}

/** Makes whatever answers this request load the overlay, if the answer is a page. */
export function addOverlay(request: IncomingMessage, response: ServerResponse): void {
  const { headers } = request;
  const destination = headers['sec-fetch-dest'];
  const isDocument = destination
    ? /^(document|i?frame)$/.test(destination)
    : Boolean(headers['upgrade-insecure-requests']);
  if (request.method === 'HEAD' || (destination && !isDocument)) return;
  if (isDocument) {
    // A copy that the browser has kept may be one without the tag.
    delete headers['if-none-match'];
    delete headers['if-modified-since'];
    headers['accept-encoding'] &&= headers['accept-encoding'].replace(/\b(zstd|dcb|dcz)\b/g, 'identity');
  }

  const { writeHead, write, end } = response;
  let body: Transform | undefined;

  function startBody(decoder: Transform): void {
    for (const name of ['content-length', 'content-encoding', 'etag', 'last-modified'])
      response.removeHeader(name);
    const tagged = addScriptTag(scriptTagFor(response), isDocument);
    pipeline(decoder, tagged, (error) => error && response.destroy(error));
    // A page is small enough to need no back-pressure.
    tagged.on('data', (chunk: Buffer) => Reflect.apply(write, response, [chunk]));
    tagged.on('end', () => Reflect.apply(end, response, []));
    response.on('close', () => decoder.destroy());
    body = decoder;
  }

  let isDecided = false;
  function decide(status: number): void {
    const decoder = !isDecided && decoderFor(response, status);
    isDecided = true;
    if (decoder) startBody(decoder);
  }

  function patchedWriteHead(
    status: number,
    ...rest: (string | OutgoingHttpHeaders | string[] | undefined)[]
  ): ServerResponse {
    setHeaders(
      response,
      rest.find((argument) => typeof argument === 'object'),
    );
    decide(status);
    return Reflect.apply(writeHead, response, [
      status,
      rest.find((argument) => typeof argument === 'string'),
    ]);
  }

  function intoBody(
    original: typeof write | typeof end,
    method: 'write' | 'end',
  ): (...args: unknown[]) => unknown {
    return (...args) => {
      decide(response.statusCode);
      if (!body) return Reflect.apply(original, response, args);
      // As without margo, the headers count as sent from the first write.
      if (!response.headersSent) response.writeHead(response.statusCode);
      if (!body.writableEnded) Reflect.apply(body[method], body, args);
      return method === 'write' || response;
    };
  }

  Object.assign(response, {
    writeHead: patchedWriteHead,
    write: intoBody(write, 'write'),
    end: intoBody(end, 'end'),
  });
}
