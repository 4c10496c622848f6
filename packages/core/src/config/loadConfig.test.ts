import { afterAll, expect, test } from 'vitest';
import { removeScratchFolders, scratchFolder, writeFiles } from '../../../../e2e/support/repos.ts';
import { encodeText } from '../text/encoding.ts';
import { loadConfig } from './loadConfig.ts';

afterAll(removeScratchFolders);

function load(content) {
  const folder = scratchFolder();
  writeFiles(folder, { 'config.json': content });
  return loadConfig(folder);
}

const CLEAN =
  '{ "git": { "autoPush": false }, "roster": [{ "email": "pm@example.test", "role": "pm" }], "ours": 1 }';

test.each([
  CLEAN,
  encodeText(CLEAN, { encoding: 'utf-16le', bom: true }),
  `\uFEFF// Ours\r\n${CLEAN.replace('false', 'false,')}`,
  CLEAN.replace('false', 'false, "remotePollIntervalMs": "5000"'),
  CLEAN.replace('autoPush', 'AutoPush').replace('"pm"', '"PM"').replace('false', '"False"'),
])('reads the config as people save it (%#)', (content) => {
  const { config, problem } = load(content);
  expect(problem).toBeUndefined();
  expect(config).toMatchObject({
    git: { autoPush: false, autoCommit: true },
    roster: [{ role: 'pm' }],
    ours: 1,
  });
});

test.each([
  ['{\n"git": { "autoPush": false\n', /line 3: not valid JSON/],
  ['{ "git": { "autoPush": "never" } }', /git.autoPush is "never": use true or false/],
  ['', /line 1/],
])('a broken config says why, and never turns pushing on (%#)', (content, message) => {
  const { config, problem } = load(content);
  expect(problem).toMatch(message);
  expect(config.git).toMatchObject({ autoCommit: false, autoPush: false });
});
