import type { IncomingMessage } from 'node:http';
import { MargoError } from '../MargoError.ts';
import { isLoopback } from '../text/isLoopback.ts';

export interface AccessRules {
  /** Names such as `app.test`; one that starts with a dot stands for its subdomains too. */
  allowedHosts: string[];
  trustNetwork: boolean;
}

const ALLOW_IT = 'If it is yours, add it to server.allowedHosts in .margo/config.json.';

function hostnameOf(url: string): string | null {
  return URL.canParse(url) ? new URL(url).hostname.replace(/\.$/, '') || null : null;
}

function isAllowed(hostname: string | null, allowedHosts: string[]): boolean {
  if (!hostname) return false;
  const matches = (entry: string): boolean => {
    const name = hostnameOf(entry.includes('://') ? entry : `http://${entry.replace(/^\*?\./, '')}`);
    return hostname === name || (/^\*?\./.test(entry) && hostname.endsWith(`.${name}`));
  };
  return isLoopback(hostname) || allowedHosts.some(matches);
}

function listIn(request: IncomingMessage, header: string): string[] {
  return [request.headers[header] ?? []]
    .flat()
    .flatMap((value) => value.split(',').map((item) => item.trim()));
}

/** The endpoint commits and pushes as the developer, so other sites and other machines are kept out. */
export function checkAccess(request: IncomingMessage, { allowedHosts, trustNetwork }: AccessRules): void {
  const host = request.headers.host ?? listIn(request, ':authority')[0] ?? '';
  for (const name of [host, ...listIn(request, 'x-forwarded-host')]) {
    if (!isAllowed(/[@/\\]/.test(name) ? null : hostnameOf(`http://${name}`), allowedHosts)) {
      throw new MargoError('forbidden', `margo does not answer to the host "${name}". ${ALLOW_IT}`);
    }
  }
  const { origin } = request.headers;
  if (origin !== undefined && !isAllowed(hostnameOf(origin), allowedHosts)) {
    throw new MargoError('forbidden', `margo does not take requests from "${origin}". ${ALLOW_IT}`);
  }
  if (origin === undefined && request.headers['sec-fetch-site'] === 'cross-site') {
    throw new MargoError('forbidden', `margo does not take requests from other sites. ${ALLOW_IT}`);
  }
  const clients = [request.socket.remoteAddress ?? [], listIn(request, 'x-forwarded-for')].flat();
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  if (!isRead && !trustNetwork && !clients.every(isLoopback)) {
    throw new MargoError(
      'forbidden',
      'From another machine, comments can only be read. To allow writing, turn on server.trustNetwork in .margo/config.json.',
    );
  }
}
