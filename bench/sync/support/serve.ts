// A dev server with nothing in it but margo, for the app in the given folder.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createHandler } from '../../../packages/core/src/index.ts';

const handler = createHandler({ cwd: process.argv[2] ?? '.' });
const server = createServer((request, response) => handler(request, response, () => response.end()));
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
// It leads a process group of its own, which a Ctrl+C meant for its parent does not reach.
process.on('disconnect', () => process.exit());
