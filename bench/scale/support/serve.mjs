// The built margo in a server of its own, with no TypeScript loader to blur its memory. It answers its parent's orders.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { getHeapCodeStatistics } from 'node:v8';

const { default: margo } = await import(new URL('../../../dist/express.js', import.meta.url).href);
const delays = monitorEventLoopDelay({ resolution: 1 });
let handler = margo();

/** @returns {number} */
function countInotifyWatches() {
  if (!existsSync('/proc/self/fdinfo')) return 0;
  return readdirSync('/proc/self/fdinfo')
    .map((descriptor) => `/proc/self/fdinfo/${descriptor}`)
    .flatMap((path) => (existsSync(path) && readFileSync(path, 'utf8').match(/^inotify /gm)) || []).length;
}

/** @returns {import('./MeasuredServer.ts').Usage} */
function takeUsage() {
  const longestBlockMs = delays.max / 1e6;
  const rssMb = process.memoryUsage.rss() / 2 ** 20;
  // The second one waits for the buffers that the first let go of.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const { code_and_metadata_size: code, bytecode_and_metadata_size: bytecode } = getHeapCodeStatistics();
  // A moment later, so that the pause for collecting is not put down to margo.
  setTimeout(() => delays.reset(), 5);
  return {
    longestBlockMs,
    rssMb,
    peakRssMb: process.resourceUsage().maxRSS / 1024,
    heapMb: (heapUsed + arrayBuffers - code - bytecode) / 2 ** 20,
    watches: countInotifyWatches(),
    descriptors: existsSync('/dev/fd') ? readdirSync('/dev/fd').length : 0,
    handles: process.getActiveResourcesInfo().length,
  };
}

process.on('message', async (order) => {
  if (order === 'usage') return void process.send?.(takeUsage());
  await handler.close();
  if (order === 'restart') handler = margo();
  process.send?.('done');
});
process.on('disconnect', () => process.exit());

const server = createServer((request, response) => handler(request, response, () => response.end('the app')));
server.listen(0, '127.0.0.1', () => {
  delays.enable();
  process.send?.(server.address());
});
