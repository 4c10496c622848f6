import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { createTeam, removeScratchFolders } from '../../../../e2e/support/repos.ts';
import { Workspace } from '../workspace/Workspace.ts';
import { mount } from './mount.ts';

afterAll(removeScratchFolders);

test('the script that a page waits for needs no workspace, and other sites are still refused it', async () => {
  const open = vi.spyOn(Workspace, 'open');
  const cwd = createTeam({ '.margo/config.json': '{ "server": { "allowedHosts": ["app.test"] } }' }).founder;
  const handler = mount({ cwd }, { waitsForRequest: true });
  const server = createServer((request, response) => handler(request, response, () => response.end()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    return handler.close();
  });
  const bootstrap = (headers) =>
    fetch(`http://127.0.0.1:${server.address().port}/__margo/bootstrap.js`, { headers });

  expect(await (await bootstrap()).text()).toContain('overlay/main.js');
  expect(open).not.toHaveBeenCalled();
  expect((await bootstrap({ origin: 'http://other.test' })).status).toBe(403);
  expect((await bootstrap({ origin: 'http://app.test' })).status).toBe(200);
  expect(open).toHaveBeenCalledOnce();
});
