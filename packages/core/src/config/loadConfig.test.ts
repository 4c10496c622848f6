import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeScratchFolders, scratchFolder, writeFiles } from '../../../../e2e/support/repos.ts';
import { encodeText } from '../text/encoding.ts';
import { editGitConfig } from './editConfig.ts';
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
  encodeText(CLEAN, { encoding: 'utf-16be', bom: false }),
  Buffer.from(`/* Caf\xe9 */ ${CLEAN}`, 'latin1'),
  `\r\r// Ours\r${CLEAN}`,
  CLEAN.replace('false', 'false, "autoPull": false'),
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

test('a config that is absent, or holds only comments, gives the defaults', () => {
  for (const loaded of [loadConfig(scratchFolder()), load('// Nothing yet\n')])
    expect(loaded).toEqual({ config: load('{}').config });
});

function expectBroken({ config, problem }, message) {
  expect(problem).toMatch(message);
  expect(config.git).toMatchObject({ autoCommit: false, autoPush: false });
}

test.each([
  ['{\n"git": { "autoPush": false\n', /line 3: not valid JSON/],
  ['{ "git": {\n"autoPush": "no" } }', /line 2: git.autoPush is "no": use true or false/],
  ['{ "git": {\n"autoPush": 0 } }', /line 2: git.autoPush is 0/],
  ['{ "git": {\n"autoPush": null } }', /line 2: git.autoPush is null/],
  ['{ "git": {\n"autoPsuh": false } }', /line 2: autoPsuh is not a setting/],
  ['{\n"autoPush": false }', /line 2: autoPush is not a setting here; write "git"/],
  ['{\n"git.autoCommit": false }', /line 2: git.autoCommit is not a setting/],
  ['{ "gti": {\n"autoPush": false } }', /line 2: autoPush is not a setting here/],
  ['{\n"git": [{ "autoPush": false }] }', /line 2: the git settings must stand between/],
  ['[{ "git": { "autoPush": false } }]', /line 1: the settings must stand between/],
  ['{ "git": { "autoPush": false },\n"git": {} }', /line 2: git is given twice/],
  [
    '{ "git": { "AutoPush": false,\n"auto_push": true } }',
    /line 2: auto_push is given twice, also as AutoPush/,
  ],
  ['{ "roster": [{ "email": "a" },\n{ "email": "b",\n"Role": "qa" }] }', /line 3: roster.1.role is "qa"/],
  ['{ "roster": [\n{ "role": "pm" }] }', /line 2: roster.0.email is missing/],
  [Buffer.from('{\n"ours": "\xcf\xf0\xe8\xe2\xe5\xf2" }', 'latin1'), /line 2: the text encoding is unclear/],
  [' \n', /line 1: the file is empty; write \{\}/],
  ['['.repeat(500_000), /nested too deeply/],
  [`{}${' '.repeat(2_000_000)}`, /larger than 1 MB/],
])('a broken config says where and why, and never turns pushing on (%#)', (content, message) => {
  expectBroken(load(content), message);
});

test('nor does a config that is a link, behind a link, a folder or misnamed', () => {
  const root = scratchFolder();
  writeFiles(root, {
    'outside/config.json': '{}',
    'folder/config.json/inner': '',
    'misnamed/config.json.txt': '{}',
    'link/.keep': '',
  });
  symlinkSync(join(root, 'outside/config.json'), join(root, 'link/config.json'));
  symlinkSync(join(root, 'outside'), join(root, 'behind'));
  expectBroken(loadConfig(join(root, 'link')), /is a link or a folder/);
  expectBroken(loadConfig(join(root, 'behind')), /behind a symbolic link/);
  expectBroken(loadConfig(join(root, 'folder')), /is a link or a folder/);
  expectBroken(loadConfig(join(root, 'misnamed')), /only config.json.txt; rename it/);
});

test('a setting can be written to a config that holds only comments', async () => {
  const folder = scratchFolder();
  writeFiles(folder, { 'config.json': '// Nothing yet\n' });
  await editGitConfig(folder, { branchPolicy: 'dedicated', previousPolicy: undefined });
  expect(loadConfig(folder).config.git.branchPolicy).toBe('dedicated');
  expect(readFileSync(join(folder, 'config.json'), 'utf8')).toContain('// Nothing yet');
});
