import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder, writeFiles } from '../../../../e2e/support/repos.ts';
import { cleanUp, serveHandler } from '../../../../e2e/support/workspaces.ts';

// Reaching the real numbers would take many seconds.
vi.mock('../limits.ts', async (original) => ({
  ...(await original()),
  MAX_WRITES_A_MINUTE: 3,
  MAX_EVENT_STREAMS: 2,
}));

afterEach(cleanUp);

async function serve() {
  const app = scratchFolder();
  writeFiles(app, { 'package.json': '{}' });
  const { origin } = await serveHandler(app);
  return (route, options) => fetch(`${origin}/__margo/${route}`, options);
}

test('one write too many gets a 429 that says how long to wait, and reads go on', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const call = await serve();
  const write = () => call('comment?id=none', { method: 'DELETE' });
  for (const _ of [1, 2, 3]) expect((await write()).status).toBe(404);
  const refused = await write();
  expect([refused.status, (await refused.json()).error]).toEqual([
    429,
    expect.stringMatching(/3 writes a minute/),
  ]);
  expect((await call('list')).status).toBe(200);

  vi.advanceTimersByTime(refused.headers.get('retry-after') * 1000);
  expect([(await write()).status, (await write()).status]).toEqual([404, 429]);
});

test('one event stream too many is refused until another closes', async () => {
  const call = await serve();
  const streams = [await call('events'), await call('events')];
  const refused = await call('events');
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '5']);
  await streams[0].body.cancel();
  await expect.poll(async () => (await call('events')).status).toBe(200);
  await streams[1].body.cancel();
});
