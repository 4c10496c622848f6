import { readFileSync } from 'node:fs';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, test } from 'vitest';
import { testInstalled } from './support/installed.ts';
import { packedTarball } from './support/packed.ts';

test('publint finds nothing wrong with the tarball', async () => {
  const tarball = new Uint8Array(readFileSync(await packedTarball())).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

testInstalled(packedTarball);
