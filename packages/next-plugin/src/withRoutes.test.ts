import { afterAll, expect, test } from 'vitest';
import { createTeam, removeScratchFolders } from '../../../e2e/support/repos.ts';
import { withRoutes } from './withRoutes.ts';

afterAll(removeScratchFolders);

test('the server behind the rewrite sets no time limit on a connection that Next keeps', async () => {
  const { beforeFiles } = await withRoutes({}, { appRoot: createTeam().founder }).rewrites();
  const { status, headers } = await fetch(beforeFiles.at(-1).destination.replace(':path*', 'bootstrap.js'));
  expect([status, headers.get('connection'), headers.get('keep-alive')]).toEqual([200, 'keep-alive', null]);
});
