/** Secret wherever they stand in a name, as in `accesstoken` or `X-Amz-Signature`. */
const SECRET_STEM =
  /token|secret|passw|passphrase|passcode|credential|signature|api_?key|sess(ion)?_?id|saml|assertion|verifier/;
/** Secret as a name's last word: `auth_code`, but neither `zipcode` nor `keyword`. */
const SECRET_WORD =
  /(^|_)(key|(auth|oob|otp)?code|auth|authorization|bearer|jwt|t?otp|pass|pwd?|pin|sig|hmac|sid|session|nonce|ticket|[cx]srf|invite|invitation)s?\d*$/;
/** Names that end in such a word and yet only choose what a page shows. */
const HARMLESS_NAME =
  /^(sort|order|group|tab|active|row|lang|language|locale|country|currency|region|zip|postal|post|status|error)_(key|code)$/;
/** JSON Web Tokens, and keys that their issuers mark with a prefix: secret under any name. The lookahead keeps the search linear. */
const SECRET_VALUE =
  /\b(eyJ(?:(?!-eyJ)[\w-]){8,}\.[\w-]+\.[\w.-]*|([sr]k_(live|test)_|gh[opsur]_|github_pat_|glpat-|xox[abpr]-|AIza)[\w-]{16,})/g;
/** OAuth's `state` is a long random string; an app's own is a word. */
const RANDOM_STATE = /^(?=.*[\dA-Z])\S{16,}$/;
const CREDENTIALS = /^(\s*(?:[a-z][a-z\d+.-]*:)?\/\/)[^/?#]*@/i;
const SESSION_IN_PATH = /;\w*sessi?o?n?id=[^/;]*/gi;
/** A URL in a parameter of a URL in a parameter is as deep as real redirects go. */
const MAX_NESTING = 4;

/** Leaves a stray `%` as it is, where `decodeURIComponent` would throw. */
function decode(text: string): string {
  return new URLSearchParams(`=${text}`).get('') ?? text;
}

function isSecret(name: string, value: string): boolean {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '_')
    .replace(/^_|_$/g, '');
  if (words === 'state' && RANDOM_STATE.test(value)) return true;
  return !HARMLESS_NAME.test(words) && (SECRET_STEM.test(words) || SECRET_WORD.test(words));
}

function cleanParameter(parameter: string, depth: number): string[] {
  const [name = '', encoded] = parameter.split(/=(.*)/s);
  if (name.search(SECRET_VALUE) >= 0) return [];
  if (!encoded) return [parameter];
  const value = decode(encoded);
  if (isSecret(decode(name), value) || depth > MAX_NESTING) return [];
  // The value may be an address with secrets of its own, as in `?next=/reset%3Ftoken%3D…`.
  const cleanValue = clean(value, depth + 1);
  if (cleanValue === value) return [parameter];
  return value.includes('/') ? [`${name}=${encodeURIComponent(cleanValue)}`] : [];
}

function cleanQuery(query: string, depth: number): string {
  return query
    .split('&')
    .flatMap((parameter) => cleanParameter(parameter, depth))
    .join('&');
}

function cleanRoute(route: string, depth: number): string {
  const [path = '', query] = route.split(/\?(.*)/s);
  // Sign-in services put bare parameters in the hash, which a hash router then turns into `#/token=…`.
  const [, start = '', bare] = (depth > 0 && /^(!?\/?)([^/=]+=.*)$/s.exec(path)) || [];
  const cleanPath = (bare ? start + cleanQuery(bare, depth) : path)
    .replace(CREDENTIALS, '$1')
    .replace(SESSION_IN_PATH, '')
    .replace(SECRET_VALUE, 'redacted');
  return cleanPath + cleanPart('?', query, (text) => cleanQuery(text, depth));
}

/** The mark goes too when nothing is left after it. */
function cleanPart(mark: string, text: string | undefined, cleanText: (text: string) => string): string {
  if (text === undefined) return '';
  const kept = cleanText(text);
  return kept || !text ? mark + kept : '';
}

function clean(url: string, depth: number): string {
  const [route = '', ...hashes] = url.split('#');
  const cleanHashes = hashes.map((hash) => cleanPart('#', hash, (text) => cleanRoute(text, depth + 1)));
  return cleanRoute(route, depth) + cleanHashes.join('');
}

/**
 * The URL, absolute or relative, without its credentials and its secret-looking parameters, in the query
 * and in the hash. All else keeps its spelling. Comments get committed, so a doubtful parameter is dropped.
 */
export function withoutSecrets(url: string): string {
  return clean(url, 0);
}
