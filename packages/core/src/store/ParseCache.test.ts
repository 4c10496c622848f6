import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { commentFiles } from '../../../../e2e/support/overlayApp.ts';
import { createTeam, writeFiles } from '../../../../e2e/support/repos.ts';
import { cleanUp, openWorkspace } from '../../../../e2e/support/workspaces.ts';

afterEach(cleanUp);

test('what was parsed is used again, but never for a changed or copied file, and a torn cache does no harm', async () => {
  const comments = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`c${n}`, { body: 'Same.' }]));
  const { founder } = createTeam({ 'package.json': '{}', ...commentFiles(comments) });
  const list = async () => (await (await openWorkspace(founder)).list()).comments;
  const parsed = await list();
  expect(new Set(parsed.map(({ id }) => id)).size).toBe(30);
  expect(await list()).toEqual(parsed);

  const cache = join((await openWorkspace(founder)).stateFolder, 'parsed');
  writeFileSync(cache, readFileSync(cache, 'utf8').replaceAll('Same.', 'From the cache.').slice(0, -40));
  writeFiles(founder, commentFiles({ c3: { body: 'Sane.' } }));
  const bodies = (await list()).map(({ body }) => body).sort();
  expect(bodies).toEqual([...Array(28).fill('From the cache.'), 'Same.', 'Sane.']);
});
