import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { BUILT_CLI } from '../../../../e2e/support/cli.ts';
import { removeScratchFolders, scratchFolder, writeFiles } from '../../../../e2e/support/repos.ts';
import { runInProcess, snapshot } from '../../../../e2e/support/setup.ts';

const home = scratchFolder();
beforeAll(() => {
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, home);
});
afterAll(() => {
  vi.unstubAllEnvs();
  removeScratchFolders();
});

const SKILL = '.claude/skills/margo/SKILL.md';
const read = (...path) => readFileSync(join(...path), 'utf8');
const block = (text) => `Before\r\n<!-- margo:start -->\r\n${text}\r\n<!-- margo:end -->\r\nAfter`;

function appWith(files) {
  const app = scratchFolder();
  writeFiles(app, {
    'package.json': '{"scripts":{"dev":"vite"}}',
    '.margo/config.json': '{"a":1}',
    ...files,
  });
  return app;
}

test("rewrites margo's blocks and skills, and nothing of the team's", async () => {
  const theirs = {
    'vite.config.js': "import margo from 'margo-dev';\nexport default { plugins: [margo()] };",
    '.margo/config.json': '{"a":1}',
    '.margo/rules.md': block('Our rules'),
    '.margo/comments/c-1.md': block('Our comment'),
  };
  const app = appWith({
    ...theirs,
    'CLAUDE.md': block('Old: read `.margo/CLAUDE.md` and [this](./admin/.margo/CLAUDE.md).'),
    'AGENTS.md': 'Ours\n',
    '.margo/CLAUDE.md': block('Old'),
    [SKILL]: 'Old',
  });
  writeFiles(home, { [SKILL]: 'Old' });
  await runInProcess(app, 'update');
  for (const [name, text] of Object.entries(theirs)) expect(read(app, name)).toBe(text);
  for (const name of ['CLAUDE.md', '.margo/CLAUDE.md']) {
    expect(read(app, name)).toMatch(
      /^Before\r\n<!-- margo:start -->\r\n#.*\r\n<!-- margo:end -->\r\nAfter$/s,
    );
    expect(read(app, name)).not.toMatch(/^Old|[^\r]\n/m);
  }
  expect(read(app, 'CLAUDE.md')).toContain('- @.margo/CLAUDE.md\r\n- @admin/.margo/CLAUDE.md\r\n');
  expect(read(app, 'AGENTS.md')).toMatch(/^Ours\n\n<!-- margo:start -->.*- @\.margo\/CLAUDE\.md/s);
  for (const root of [app, home]) expect(read(root, SKILL)).toContain('name: margo');
  const updated = snapshot(app);
  expect((await runInProcess(app, 'update')).stdout).toContain('nothing changed');
  expect(snapshot(app)).toEqual(updated);
});

const ROUTE = 'app/margo-runtime/[[...path]]/route.ts';
const OLD_ROUTE = `// Generated
import { handlers } from 'margo-dev/next-server';
export const { GET, POST } = handlers;
export const runtime = 'nodejs';
`;
const OLD_LAYOUT = `import './app.css';
«import { MargoScript } from 'margo-dev/next-client-script';
»
export default function Layout({ children }: { children: React.ReactNode }) {
  return (
    <body>
      {children}«<MargoScript />»
«      {isDev && <MargoScript />}
»    </body>
  );
}
`;
const OLD_NEXT = {
  'package.json': '{"dependencies":{"next":"16","margo-dev":"*"}}',
  'next.config.mjs': "import { withMargo } from 'margo-dev/next-config';\nexport default withMargo({});",
};

test.each(['', 'src/'])('removes the route and the tag of 0.0.20 from %japp', async (base) => {
  const layout = `${base}app/[locale]/layout.tsx`;
  const app = appWith({ ...OLD_NEXT, [base + ROUTE]: OLD_ROUTE, [layout]: OLD_LAYOUT.replace(/[«»]/g, '') });
  const { json } = await runInProcess(app, 'doctor', '--json');
  expect(json.checks.filter(({ cure }) => cure?.includes('margo update'))).toHaveLength(2);
  writeFiles(app, { '.next/types/validator.ts': '' });
  expect((await runInProcess(app, 'update')).stderr).toContain('delete .next/');
  expect(existsSync(join(app, base, 'app/margo-runtime'))).toBe(false);
  expect(read(app, layout)).toBe(OLD_LAYOUT.replace(/«[^»]*»/g, ''));
  expect(read(app, 'next.config.mjs')).toBe(OLD_NEXT['next.config.mjs']);
});

test("keeps a route that holds the team's code, which the stand-ins keep working", async () => {
  const route = `${OLD_ROUTE}export const PUT = () => audit();\n`;
  const app = appWith({ ...OLD_NEXT, [ROUTE]: route });
  expect((await runInProcess(app, 'update')).stdout).toContain('code of your own');
  expect(read(app, ROUTE)).toBe(route);
  const load = createRequire(BUILT_CLI);
  const { handlers } = load('margo-dev/next-server');
  const { MargoScript } = load('margo-dev/next-client-script');
  expect([handlers.GET().status, MargoScript({})]).toEqual([404, null]);
});

test('sends an app that was never set up to init', async () => {
  const app = scratchFolder();
  writeFiles(app, { 'package.json': '{}' });
  await expect(runInProcess(app, 'update')).rejects.toThrow(/margo init/);
});
