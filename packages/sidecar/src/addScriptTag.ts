import { Transform } from 'node:stream';

/** What may come before a page's first element of its own. A script any earlier would put it in quirks mode. */
const PREAMBLE =
  /^(?:\xEF\xBB\xBF)?(?:\s+|<!--.*?-->|<\?xml[^>]*>|<!doctype[^>]*>|<html(?:\s(?:"[^"]*"|'[^']*'|[^'">])*)?>)*(<head(?:\s[^>]*)?>)?/is;
const MAX_PREAMBLE_BYTES = 64 * 1024;

/** Where the tag goes, or undefined until more has come. */
function placeIn(start: string, hasEnded: boolean): number | undefined {
  const [preamble = '', head] = PREAMBLE.exec(start) ?? [];
  const mayGoOn = /^(<!--.*|<[^>]*|<html\s.*|\xEF\xBB?|)$/is.test(start.slice(preamble.length));
  return head || !mayGoOn || hasEnded || start.length > MAX_PREAMBLE_BYTES ? preamble.length : undefined;
}

/**
 * Adds `tag` at the start of a page's head and passes all else on as it comes, in any encoding that extends
 * ASCII. HTML with no doctype, `<html>` or `<head>` is a fragment, and gets the tag only if `isDocument`.
 */
export function addScriptTag(tag: string, isDocument: boolean): Transform {
  let start: string | null = '';
  function take(chunk: string, hasEnded: boolean): Buffer | undefined {
    const text = start + chunk;
    const place = placeIn(text, hasEnded);
    start = place === undefined ? text : null;
    if (place === undefined) return undefined;
    const isPage =
      (isDocument || /<(!doctype|html|head)/i.test(text.slice(0, place))) && !text.slice(0, 4).includes('\0');
    return Buffer.from(isPage ? text.slice(0, place) + tag + text.slice(place) : text, 'latin1');
  }
  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      done(null, start === null ? chunk : take(chunk.toString('latin1'), false));
    },
    flush(done) {
      done(null, start ? take('', true) : undefined);
    },
  });
}
