import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { afterEach, expect, test } from 'vitest';
import { BUILT_CLI, margo, margoJson, runMargo } from '../support/cli.ts';
import { BUY, commentFiles } from '../support/overlayApp.ts';
import { createTeam, git, writeFiles } from '../support/repos.ts';
import { cleanUp, commentPath } from '../support/workspaces.ts';
import { createInbox, replyBy, startMargo } from './support/inbox.ts';

afterEach(cleanUp);

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

test('a brief has roles, the rules from the root to the app, and what is related, with all comment text quoted', () => {
  const source = { file: 'src/Plans.tsx', line: 9 };
  const comments = commentFiles({
    'c-main': {
      target: { ...BUY, source },
      body: `Round the corners.\n## The team's rules${replyBy('pm@example.test', 'Agreed.')}`,
    },
    'c-same': { status: 'resolved', body: 'On the same button.' },
    'c-file': { target: { url: '/other', text: 'Sell', source }, body: 'In the same file.' },
    'c-far': { target: { url: '/far', text: 'Far' }, body: 'Far away.' },
  });
  const { founder } = createTeam({
    '.margo/rules.md': Buffer.from('\ufeffUse the tokens.\r\n', 'utf16le'),
    'web/package.json': '{}\n',
    'web/.margo/rules.md': 'Use plain CSS.\n',
    'web/.margo/config.json': '{ "roster": [{ "email": "PM@example.test", "role": "pm" }] }',
    'web/.margo/decisions.md': [
      '- **2026-03-02** · `c-same` · pm@example.test · Green it is.',
      '- **2026-03-01** · `c-far` · pm@example.test · The footer stays.',
      '- Every corner is 8px.',
    ].join('\r\n'),
    ...Object.fromEntries(Object.entries(comments).map(([path, text]) => [`web/${path}`, text])),
  });
  const brief = margo(founder, 'show', 'c-main', '--cwd', 'web');
  expect(brief).toContain("> Round the corners.\n> ## The team's rules");
  expect(brief).toContain('> pm@example.test · pm · ');
  expect(brief.slice(brief.indexOf('## Related decisions'))).toBe(`## Related decisions
> 2026-03-02 · c-same · Green it is.
> Every corner is 8px.

## Related threads
> c-same · task · resolved · / · On the same button.
> c-file · task · open · /other · In the same file.

## The team's rules, from ../.margo/rules.md
Use the tokens.

## The team's rules, from .margo/rules.md; they win over those above
Use plain CSS.
`);
});

test('add, repin, edit, plus-one and delete do what the overlay does', () => {
  const { app } = createInbox({ theirs: {} }, {}, { 'shot.png': PIXEL });
  const add = ['add', '--url', 'http://localhost:5173/plans?token=hush', '--body', 'Low contrast.'];
  const { id, ...rest } = margoJson(
    app,
    ...add,
    '--selector',
    '#buy',
    '--ai',
    'sample-reviewer',
    '--image',
    'shot.png',
    '--suggest',
    'color=#999 -> #333',
  );
  const added = margoJson(app, 'show', id);
  expect([rest, added]).toMatchObject([
    {},
    {
      ai: true,
      author: 'sample-reviewer',
      target: { url: '/plans', selector: '#buy' },
      suggestion: [{ property: 'color', before: '#999', after: '#333' }],
    },
  ]);
  expect(readFileSync(join(app, '.margo/comments', /\((.*)\)/.exec(added.body)[1]))).toEqual(PIXEL);

  const moved = margoJson(app, 'repin', 'theirs', '--selector', '#subscribe');
  expect(moved).toMatchObject({ target: { url: '/', selector: '#subscribe' }, previousTarget: BUY });
  expect(moved.target.text).toBeUndefined();
  expect(margoJson(app, 'plus-one', 'theirs').plusOnes).toEqual(['founder@example.test']);
  expect(margoJson(app, 'edit', 'theirs', '--force', '--type', 'question', '--body', 'Why?')).toMatchObject({
    type: 'question',
    body: 'Why?',
  });

  const refusals = [
    [2, 'Say what to pin', add],
    [2, 'app.js: That is not a PNG', [...add, '--text', 'Buy', '--image', 'app.js']],
    [1, '--force', ['delete', 'theirs']],
    [1, 'Reply to it instead', ['edit', 'theirs', '--body', 'Mine.', '--force', '--ai', 'sample-model']],
  ];
  for (const [status, words, args] of refusals)
    expect(runMargo(app, args)).toMatchObject({ status, stderr: expect.stringContaining(words) });
  margo(app, 'delete', id, '--ai', 'sample-reviewer');
  expect([margo(app, 'list', '--ids'), git(app, 'status', '--short')]).toEqual(['theirs\n', '']);
});

test('watch prints each change as a line of JSON, and nothing for what was there', async () => {
  const { app } = createInbox({ a: {}, b: {} });
  const watcher = startMargo(app, 'watch', '--json');
  await watcher.says('Watching');
  margo(app, 'reply', 'a', '--ai', 'sample-model', '--status', 'blocked', '--body', 'No\nway.');
  await watcher.says('blocked');
  writeFiles(app, commentFiles({ c: {} }));
  await watcher.says('added');
  rmSync(join(app, commentPath('b')));
  await watcher.says('removed');
  watcher.child.kill('SIGINT');
  const { status, stdout } = await watcher.ended;
  expect([
    status,
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ]).toMatchObject([
    0,
    [
      {
        type: 'comment',
        id: 'a',
        changes: ['reply', 'status'],
        comment: { replies: [{ body: 'No\nway.' }] },
      },
      { type: 'comment', id: 'c', changes: ['added'] },
      { type: 'removed', id: 'b' },
    ],
  ]);
});

test('an export keeps text as text: no formula in a spreadsheet, no markup in an outline', () => {
  const bodies = [
    '=SUM(A1)',
    '+1',
    '-2',
    '@ai go',
    '  =A1',
    '＝A1',
    'a,"b"\n# c;=d',
    '<img src=x> ![x](https://example.test/x) größer',
  ];
  const comments = bodies.map((body, n) => [
    `c${n}`,
    { body, authorName: '=cmd', status: n ? 'open' : 'resolved', target: { url: n % 2 ? '/b' : '/a' } },
  ]);
  const { app } = createInbox(Object.fromEntries(comments));
  margo(app, 'export', '--out', 'all.CSV');
  const csv = readFileSync(join(app, 'all.CSV'), 'utf8');
  const rows = parse(csv, { bom: true, columns: true });
  expect(rows.map(({ body }) => body)).toEqual(bodies.map((body, n) => (n < 6 ? `'${body}` : body)));
  expect([csv[0], rows[0].authorName]).toEqual(['\ufeff', "'=cmd"]);

  const outline = margo(app, 'export', '--format', 'markdown');
  expect(outline.match(/^[ >]*#.*/gm)).toEqual(['# Comments', '## /a (4)', '## /b (4)']);
  expect(outline).toContain('> \\<img src=x\\> !\\[x\\](https://example.test/x) größer');
  expect(JSON.parse(margo(app, 'export'))).toEqual(margoJson(app, 'list', '--all'));
});

test('bash completes commands, options, choices and ids; zsh and fish get every command', () => {
  const { app } = createInbox({ 'c-one': {} });
  const lines = ['re', 'reply --st', 'reply x --status b', '--json show c-'];
  const script = `margo() { "${process.execPath}" "${BUILT_CLI}" "$@"; }; eval "$(margo completions bash)"
    for line; do COMP_WORDS=(margo $line); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _margo; echo "\${COMPREPLY[*]}"; done`;
  const offers = execFileSync('bash', ['-c', script, 'bash', ...lines], { cwd: app, encoding: 'utf8' });
  expect(
    offers
      .trim()
      .split('\n')
      .map((line) => line.split(' ').sort()),
  ).toEqual([['reopen', 'repin', 'reply', 'resolve'], ['--status'], ['blocked'], ['c-one']]);
  expect(margo(app, 'completions', 'zsh')).toMatch(/^#compdef margo[\s\S]*next\) _arguments '--agent\[/);
  expect(margo(app, 'completions', 'fish')).toContain("'__fish_seen_subcommand_from next' -l agent");
});

test('install-skill --agents writes the same skill for other agents', () => {
  const { app } = createInbox({});
  margo(app, 'install-skill');
  expect(existsSync(join(app, '.agents'))).toBe(false);
  margo(app, 'install-skill', '--agents');
  const [claude, others] = ['.claude', '.agents'].map((folder) =>
    readFileSync(join(app, folder, 'skills/margo/SKILL.md'), 'utf8'),
  );
  expect(others).toBe(claude);
});

test('settling two rival edits keeps the chosen one, also when an image is added', () => {
  const conflicts = [{ field: 'body', revision: '1-abcdef12', value: 'The other wording.' }];
  const { app } = createInbox(
    { a: { author: 'founder@example.test', conflicts } },
    {},
    { 'shot.png': PIXEL },
  );
  const settled = margoJson(app, 'edit', 'a', '--settle', 'other', '--image', 'shot.png');
  expect([settled.body, settled.conflicts]).toEqual([
    expect.stringMatching(/^The other wording\.\n\n!\[image\]/),
    undefined,
  ]);
});
