import type { IncomingMessage } from 'node:http';

function listIn({ headers }: IncomingMessage, header: string): string[] {
  return [headers[header] ?? []].flat().flatMap((value) => value.split(',').map((item) => item.trim()));
}

/** The values of one parameter of the standard header, as in `Forwarded: for=192.0.2.1;host=app.test`. */
function forwarded(request: IncomingMessage, name: 'host' | 'for'): string[] {
  const pairs = listIn(request, 'forwarded').flatMap((hop) =>
    hop.split(';').map((pair) => pair.split(/=(.*)/)),
  );
  return pairs.flatMap(([key = '', value = '']) =>
    key.trim().toLowerCase() === name ? value.trim().replace(/^"|"$/g, '') : [],
  );
}

/** The host that was asked for here, and at each proxy on the way. */
export function hostsOf(request: IncomingMessage): string[] {
  const host = request.headers.host ?? listIn(request, ':authority')[0] ?? '';
  return [host, ...listIn(request, 'x-forwarded-host'), ...forwarded(request, 'host')];
}

/** The address of the peer and of each client that a proxy tells of. A header can only add to them. */
export function clientsOf(request: IncomingMessage): string[] {
  const told = [
    ...listIn(request, 'x-forwarded-for'),
    ...listIn(request, 'x-real-ip'),
    ...forwarded(request, 'for'),
  ];
  const withoutPorts = told.map((address) => address.replace(/^(\[.*\]|[\d.]+):\d+$/, '$1'));
  return [request.socket.remoteAddress ?? [], withoutPorts].flat();
}
