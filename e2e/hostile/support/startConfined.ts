import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { scratchFolder, writeFiles } from '../../support/repos.ts';
import { callRoute } from '../../support/workspaces.ts';

const SERVER = join(import.meta.dirname, 'confinedServer.mjs');
const NOBODY = '65534';
const IDENTITY = { GIT_AUTHOR_NAME: 'Sample pm', GIT_AUTHOR_EMAIL: 'pm@example.test' };

function leaveRoot(app) {
  const spareApp = scratchFolder();
  writeFiles(spareApp, { 'package.json': '{}' });
  execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, join(app, '..')]);
  return [NOBODY, spareApp];
}

/** A server with a heap of 256 MB. On a `smallDisk` it is no root, and can write no file past 8 or 16 kB. */
export async function startConfined(app, { smallDisk = false } = {}) {
  const user = smallDisk && process.getuid() === 0 ? leaveRoot(app) : [];
  const node = [process.execPath, '--max-old-space-size=256', SERVER, app, ...user];
  const [program, ...args] = smallDisk ? ['sh', '-c', 'ulimit -f 16 && exec "$@"', 'sh', ...node] : node;
  const env = { ...process.env, ...IDENTITY, NODE_ENV: 'development', GIT_CONFIG_GLOBAL: join(app, 'none') };
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(child, 'close');
  const origin = String((await once(child.stdout, 'data'))[0]).trim();
  const stop = () => {
    child.kill('SIGKILL');
    return ended;
  };
  return { origin, stop, call: (...call) => callRoute(origin, ...call) };
}
