import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { loadConfigFromFile } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { BUILT_CLI, margo, margoJson, runMargo } from '../../../../e2e/support/cli.ts';
import {
  createTeam,
  git,
  removeScratchFolders,
  scratchFolder,
  writeFiles,
} from '../../../../e2e/support/repos.ts';
import { runInProcess, snapshot } from '../../../../e2e/support/setup.ts';

afterAll(removeScratchFolders);

const MANIFEST =
  '{ "name": "shop", "scripts": { "dev": "vite" }, "devDependencies": { "margo-dev": "*" } }\n';
const APP = { 'package.json': MANIFEST, 'vite.config.js': 'export default { plugins: [] };\n' };
const read = (...path) => readFileSync(join(...path), 'utf8');

function appWith(files) {
  const app = scratchFolder();
  writeFiles(app, { 'package.json': MANIFEST, ...files });
  return app;
}

test('sets an app up from a folder inside it, commits nothing, and says what it will push', () => {
  const { founder } = createTeam({ ...APP, 'src/main.js': '' });
  const head = git(founder, 'rev-parse', 'HEAD');
  const output = margo(join(founder, 'src'), 'init');
  expect(output).toContain('origin/main');
  expect(output).toContain('yours to commit');
  expect(git(founder, 'rev-parse', 'HEAD')).toBe(head);
  expect(git(founder, 'status', '--porcelain', '-uall').split('\n')).toEqual([
    ' M vite.config.js',
    '?? .margo/.gitattributes',
    '?? .margo/CLAUDE.md',
    '?? .margo/config.json',
    '?? .margo/setup.json',
    '?? CLAUDE.md',
  ]);
  expect(git(founder, 'config', '--get-regexp', '^merge\\..*\\.driver$')).toContain('margo');
});

test('changes nothing the second time', () => {
  const { founder } = createTeam(APP);
  margo(founder, 'init');
  git(founder, 'add', '.');
  git(founder, 'commit', '-m', 'Set up margo');
  const gitConfig = read(founder, '.git/config');
  expect(margo(founder, 'init')).toContain('nothing changed');
  expect(git(founder, 'status', '--porcelain')).toBe('');
  expect(read(founder, '.git/config')).toBe(gitConfig);
});

test("keeps the team's settings and text, with their encoding and line ends", () => {
  const app = appWith({
    'vite.config.js': '\ufeffexport default {\r\n  plugins: [],\r\n}\r\n',
    'CLAUDE.md': Buffer.from('\ufeff# Café\r\nOur rules', 'utf16le'),
    '.margo/config.json': '{"ours": 1}',
    '.margo/CLAUDE.md': 'Our guide',
    '.margo/.gitattributes': '*.psd binary',
  });
  expect(margo(app, 'init')).toContain('not a git repository');
  expect(read(app, '.margo/config.json')).toBe('{"ours": 1}');
  expect(read(app, '.margo/CLAUDE.md')).toBe('Our guide');
  expect(read(app, '.margo/.gitattributes')).toMatch(/^\*\.psd binary\n.*merge=/s);
  expect(read(app, 'vite.config.js')).toBe(
    "\ufeffimport { margo } from 'margo-dev/vite'\r\n\r\nexport default {\r\n  plugins: [margo()],\r\n}\r\n",
  );
  expect(readFileSync(join(app, 'CLAUDE.md'), 'utf16le')).toMatch(
    /^\ufeff# Café\r\nOur rules\r\n\r\n<!-- margo:start -->\r\n.*@\.margo\/CLAUDE\.md\r\n<!-- margo:end -->\r\n$/s,
  );
});

test('lists every app of a repository in one block at its root', () => {
  const { founder } = createTeam({
    'package.json': MANIFEST,
    'apps/web/package.json': MANIFEST,
    'apps/my admin/package.json': MANIFEST,
  });
  for (const app of ['apps/web', '.', 'apps/my admin', 'apps/web', 'apps/my admin']) {
    margo(founder, 'init', '--cwd', app);
  }
  expect(read(founder, 'CLAUDE.md').match(/^(- .*|<!--.*)$/gm)).toEqual([
    '<!-- margo:start -->',
    '- @apps/web/.margo/CLAUDE.md',
    '- @.margo/CLAUDE.md',
    '- `apps/my admin/.margo/CLAUDE.md`',
    '<!-- margo:end -->',
  ]);
  expect(existsSync(join(founder, 'apps/my admin/.margo/CLAUDE.md'))).toBe(true);
  expect(existsSync(join(founder, 'apps/web/CLAUDE.md'))).toBe(false);
});

test('takes markers in a code fence for the text of the user', () => {
  const text = '```\n<!-- margo:start -->\n<!-- margo:end -->\n```\n';
  const app = appWith({ 'CLAUDE.md': text });
  margo(app, 'init');
  expect(read(app, 'CLAUDE.md').startsWith(`${text}\n<!-- margo:start -->`)).toBe(true);
});

// Windows lets only administrators make links to files.
test.skipIf(process.platform === 'win32')('writes through a linked CLAUDE.md', () => {
  const app = appWith({ 'AGENTS.md': 'Ours\n' });
  symlinkSync('AGENTS.md', join(app, 'CLAUDE.md'));
  margo(app, 'init');
  expect(lstatSync(join(app, 'CLAUDE.md')).isSymbolicLink()).toBe(true);
  expect(read(app, 'AGENTS.md')).toContain('margo:start');
});

test('leaves alone what it cannot be sure of, and prints the lines to add', () => {
  const files = { 'vite.config.js': 'export default wrap({});', 'CLAUDE.md': '<!-- margo:start -->\nOurs' };
  const app = appWith(files);
  const output = margo(app, 'init');
  expect(output).toContain("import { margo } from 'margo-dev/vite';");
  expect(output).toContain('without <!-- margo:end -->');
  for (const [name, content] of Object.entries(files)) expect(read(app, name)).toBe(content);
});

test('makes no Vite config for an app that only tests with Vite', () => {
  const app = appWith({
    'package.json': '{"scripts":{"dev":"node server.js"},"devDependencies":{"vite":"8"}}',
  });
  const { files, manualSteps } = margoJson(app, 'init');
  expect(files.filter(({ path }) => path.includes('vite'))).toEqual([]);
  expect(manualSteps.map(({ path }) => path)).toEqual(['package.json', '.']);
  expect(manualSteps[1].lines[0]).toContain('margo serve --target');
});

test('edits the config that the dev script names', () => {
  const app = appWith({
    ...APP,
    'package.json': '{"scripts":{"dev":"vite --config \'conf/dev.js\' --open"}}',
    'conf/dev.js': APP['vite.config.js'],
  });
  margo(app, 'init');
  expect(read(app, 'conf/dev.js')).toContain('margo()');
  expect(read(app, 'vite.config.js')).toBe(APP['vite.config.js']);
});

test.each([
  ['vite.config.js', 'export default {}'],
  ['vite.config.ts', 'export default {} as object'],
  ['vite.config.mts', 'export default () => ({})'],
  ['vite.config.cjs', 'module.exports = {}'],
  ['vite.config.mjs', null],
])('Vite loads the plugin from %s', async (name, source) => {
  const app = appWith(source ? { [name]: source } : {});
  mkdirSync(join(app, 'node_modules'));
  symlinkSync(dirname(dirname(BUILT_CLI)), join(app, 'node_modules/margo-dev'), 'junction');
  margo(app, 'init');
  const loaded = await loadConfigFromFile(
    { command: 'serve', mode: 'development' },
    undefined,
    app,
    'silent',
  );
  expect(loaded.path.endsWith(name)).toBe(true);
  expect(loaded.config.plugins.flat()[0].name).toContain('margo');
});

test('writes nothing outside an app', () => {
  const folder = scratchFolder();
  git(folder, 'init');
  const { status, stderr } = runMargo(folder, ['init']);
  expect([status, git(folder, 'status', '--porcelain')]).toEqual([1, '']);
  expect(stderr).toContain('no package.json');
});

test('installs the skill at the root, with the protocol of the guide', () => {
  const { founder } = createTeam({ 'web/package.json': MANIFEST });
  margo(join(founder, 'web'), 'init');
  margo(join(founder, 'web'), 'install-skill');
  const skill = read(founder, '.claude/skills/margo/SKILL.md');
  expect(skill).toMatch(/^---\nname: margo\ndescription: /);
  expect(read(founder, 'web/.margo/CLAUDE.md')).toContain(skill.match(/## Protocol.*/s)[0]);
  expect(margoJson(founder, 'install-skill').files[0].action).toBe('unchanged');
});

test('installs the skill in the home folder, from anywhere', () => {
  const [home, elsewhere] = [scratchFolder(), scratchFolder()];
  runMargo(elsewhere, ['install-skill', '--user'], { env: { HOME: home, USERPROFILE: home } });
  expect(read(home, '.claude/skills/margo/SKILL.md')).toContain('name: margo');
});

test("a team's Biome leaves the comments alone", () => {
  const { founder } = createTeam({ 'package.json': '{}\n', 'biome.json': '{}\n' });
  margo(founder, 'init');
  const text = '---\ntarget:\n  url: /plans\n---\n\nToo tight.\n';
  writeFiles(founder, { '.margo/comments/c-1.md': text });
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  execFileSync(process.execPath, [biome, 'check', '--write', '.'], { cwd: founder, stdio: 'pipe' });
  expect(read(founder, '.margo/comments/c-1.md')).toBe(text);
});

test('a dry run shows the diff and where comments would go, and writes nothing, in .git either', async () => {
  const { founder } = createTeam(APP);
  const before = snapshot(founder);
  const { stdout } = await runInProcess(founder, 'init', '--dry-run', '--dedicated-branch');
  expect(stdout).toContain('-export default { plugins: [] };\n');
  expect(stdout).toContain('+export default { plugins: [margo()] };\n');
  expect(stdout).toContain('origin/margo/comments');
  expect(snapshot(founder)).toEqual(before);
});

test.each([
  [{ 'package-lock.json': '' }, 'npm i -D margo-dev', 'npx margo'],
  [{ 'pnpm-lock.yaml': '' }, 'pnpm add -D margo-dev', 'pnpm exec margo'],
  [{ 'bun.lock': '' }, 'bun add -D margo-dev', 'bun x margo'],
  [{ 'package.json': '\ufeff{"packageManager":"yarn@4.1.0"}' }, 'yarn add -D margo-dev', 'yarn run margo'],
])('speaks the package manager of %j above the app', async (files, install, command) => {
  const root = appWith({ ...files, 'web/package.json': '{"scripts":{"dev":"nuxt dev"}}' });
  const { json } = await runInProcess(join(root, 'web'), 'init', '--json');
  expect(json.manualSteps.flatMap(({ lines }) => lines)).toEqual([
    install,
    `${command} serve --target http://localhost:3000`,
  ]);
});

test("lists the apps at a monorepo's root, and changes nothing", async () => {
  const root = appWith({
    'package.json': '{"workspaces":["apps/*"],"scripts":{"dev":"turbo dev"}}',
    'vite.config.ts': 'export default { test: {} };',
    'apps/docs/package.json': '{"dependencies":{"astro":"5"}}',
    'apps/web/package.json': MANIFEST,
    'packages/library/package.json': '{}',
    'packages/broken/package.json': '{',
  });
  const before = snapshot(root);
  const { json, status } = await runInProcess(root, 'init', '--json');
  expect(json.apps).toEqual([
    { path: 'apps/docs', framework: 'Astro' },
    { path: 'apps/web', framework: 'Vite' },
  ]);
  expect([status, snapshot(root)]).toEqual([1, before]);
});

test("commands find the plugin's margoDir, or the one in MARGO_DIR", async () => {
  const comment = '---\ntarget:\n  url: /plans\n---\n\nToo tight.\n';
  const app = appWith({
    'vite.config.js': `import { margo } from 'margo-dev';\n// margoDir: 'old',\nexport default { plugins: [margo({ margoDir: 'notes' })] };`,
    'notes/comments/c-1.md': comment,
    'other/comments/c-2.md': comment,
    'src/notes/index.js': '',
  });
  await runInProcess(app, 'init');
  expect([existsSync(join(app, '.margo')), read(app, 'CLAUDE.md')]).toEqual([
    false,
    expect.stringContaining('@notes/CLAUDE.md'),
  ]);
  expect((await runInProcess(join(app, 'src'), 'list', '--json')).json).toMatchObject([{ id: 'c-1' }]);
  const { stdout } = runMargo(join(app, 'src'), ['list', '--json'], { env: { MARGO_DIR: 'other' } });
  expect(JSON.parse(stdout)).toMatchObject([{ id: 'c-2' }]);
});
