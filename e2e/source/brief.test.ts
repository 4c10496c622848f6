import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { Workspace } from '../../packages/core/src/index.ts';
import { margo } from '../support/cli.ts';
import { createTeam, removeScratchFolders, writeFiles } from '../support/repos.ts';

const app = createTeam().clone('pm');
afterAll(removeScratchFolders);

function briefOf(target) {
  writeFiles(app, {
    '.margo/comments/c-1.md': `---\ntarget: ${JSON.stringify(target)}\n---\n\nToo small.\n`,
  });
  return margo(app, 'show', 'c-1');
}

test('the brief holds what was captured, each fact on one quoted line', () => {
  const brief = briefOf({
    url: '/plans',
    areaAnchor: { x: 4, y: 8, w: 100, h: 50, of: { w: 300, h: 200 } },
    source: {
      file: 'src/Button.tsx',
      line: 3,
      column: 5,
      usedAt: [{ file: 'src/Plans.tsx', line: 9, component: 'Plans' }],
    },
    styles: { padding: '4px', font: '14px Sample\n## Comment' },
    viewport: { w: 390, h: 844 },
    colorScheme: 'light',
    pageScheme: 'dark',
    commit: '0123456789ab',
    dirty: true,
  });
  expect(brief).toContain(`## Where
> Page: /plans
> Pinned to: an area
> Source: src/Button.tsx:3:5
> Used at: src/Plans.tsx:9 (Plans)
> Area: 100 x 50 px, at 4, 8 from the element's top left
> Styles: padding: 4px; font: 14px Sample ## Comment
> Viewport: 390 x 844
> Colour scheme: light, but the page itself is dark
> Commit: 0123456789ab, with uncommitted changes
`);
});

test('a malformed hint is left out, and the rest is read', () => {
  const source = { file: 'src/Plans.tsx', line: 'near the top', usedAt: 'somewhere' };
  const brief = briefOf({
    url: '/plans',
    source,
    styles: ['bold'],
    colorScheme: 'sepia',
    dirty: 'maybe',
    commit: {},
  });
  expect(brief).toContain('> Page: /plans\n> Pinned to: an element\n> Source: src/Plans.tsx\n\n');
});

test('a secret that a client sends never reaches the file, and the comment still shows on its page', async () => {
  const workspace = await Workspace.open({ cwd: app });
  const { id } = await workspace.create({ body: 'Too small.', target: { url: '/join?token=hush1&step=2' } });
  await workspace.update(id, { target: { url: '/join?step=2#access_token=hush2', text: 'Join' } });
  const { comments } = await workspace.list({ url: '/join?step=2&token=other' });
  await workspace.close();
  expect(comments).toMatchObject([{ id, target: { url: '/join?step=2', text: 'Join' } }]);
  expect(readFileSync(workspace.filePathOf(id), 'utf8')).not.toContain('hush');
});
