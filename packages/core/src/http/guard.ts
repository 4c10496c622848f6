import type { IncomingMessage } from 'node:http';
import { MargoError } from '../MargoError.ts';
import { isLoopback } from '../text/isLoopback.ts';
import { clientsOf, hostsOf } from './forwarded.ts';

export interface AccessRules {
  /** Names such as `app.test`; one that starts with a dot stands for its subdomains too. */
  allowedHosts: string[];
  trustNetwork: boolean;
}

/** As Vite and webpack write it, and as Next does. */
const SUBDOMAINS = /^\*{0,2}\./;
const ALLOW_IT = 'If it is yours, add it to server.allowedHosts in .margo/config.json.';

function hostnameOf(url: string): string | null {
  return URL.canParse(url) ? new URL(url).hostname.replace(/\.$/, '') || null : null;
}

function isAllowed(hostname: string | null, allowedHosts: string[]): boolean {
  if (!hostname) return false;
  const matches = (entry: string): boolean => {
    const name = hostnameOf(entry.includes('://') ? entry : `http://${entry.replace(SUBDOMAINS, '')}`);
    return hostname === name || (SUBDOMAINS.test(entry) && hostname.endsWith(`.${name}`));
  };
  return isLoopback(hostname) || allowedHosts.some(matches);
}

/** A form on another site can post any text, but neither under this content type nor under none. */
function isJsonOrEmpty({ headers }: IncomingMessage): boolean {
  const type = headers['content-type'];
  if (type !== undefined) return /^application\/json\s*(;|$)/i.test(type);
  return !Number(headers['content-length'] ?? 0) && headers['transfer-encoding'] === undefined;
}

/** The endpoint commits and pushes as the developer, so other sites and other machines are kept out. */
export function checkAccess(request: IncomingMessage, { allowedHosts, trustNetwork }: AccessRules): void {
  for (const name of hostsOf(request)) {
    if (!isAllowed(/[@/\\]/.test(name) ? null : hostnameOf(`http://${name}`), allowedHosts)) {
      throw new MargoError('forbidden', `margo does not answer to the host "${name}". ${ALLOW_IT}`);
    }
  }
  const { origin } = request.headers;
  if (origin !== undefined && !isAllowed(hostnameOf(origin), allowedHosts)) {
    throw new MargoError('forbidden', `margo does not take requests from "${origin}". ${ALLOW_IT}`);
  }
  if (request.headers['sec-fetch-site'] === 'cross-site') {
    throw new MargoError(
      'forbidden',
      `margo does not take requests from other sites. Reach it through the app's own address, which server.allowedHosts must name unless it is on this machine.`,
    );
  }
  if (request.method === 'GET' || request.method === 'HEAD') return;
  if (!trustNetwork && !clientsOf(request).every(isLoopback)) {
    throw new MargoError(
      'forbidden',
      'From another machine, comments can only be read. To allow writing, turn on server.trustNetwork in .margo/config.json.',
    );
  }
  if (!isJsonOrEmpty(request))
    throw new MargoError('wrong-type', 'Send JSON, with the header Content-Type: application/json.');
}
