// Programs are written against every line of surface.txt. Add lines to it; never change or remove one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { createProgram } from '../../packages/cli/src/createProgram.ts';
import { commentPatchSchema, newCommentSchema } from '../../packages/core/src/comment/schema.ts';
import { ROUTES } from '../../packages/core/src/http/routes.ts';
import { listQuerySchema } from '../../packages/core/src/workspace/listQuerySchema.ts';
import { createInbox, replyBy, standIn, startMargo } from '../agents/support/inbox.ts';
import { cleanUp, serveHandler } from '../support/workspaces.ts';

afterEach(cleanUp);

const ROOT = join(import.meta.dirname, '../..');
const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

async function packageLines() {
  const { bin, exports } = readJson('package.json');
  const lines = Object.keys(bin).map((name) => `bin ${name}`);
  for (const [path, { default: file }] of Object.entries(exports)) {
    const names = file ? Object.keys(await import(join(ROOT, file))) : [''];
    lines.push(...names.map((name) => `export ${path} ${name}`.trim()));
  }
  return lines;
}

function commandLines() {
  return createProgram().commands.flatMap((command) => {
    const start = `command ${command.name()}`;
    const choices = ({ argChoices = [] }, name) => argChoices.map((choice) => `${start} ${name} ${choice}`);
    return [
      [
        start,
        ...command.registeredArguments.map(({ required }) => (required ? '<argument>' : '[argument]')),
      ].join(' '),
      ...command.options.flatMap((option) => [
        `${start} ${option.flags.replace(/<.*>/, '<value>').replace(/\[.*\]/, '[value]')}${option.mandatory ? ', required' : ''}`,
        ...choices(option, option.long),
      ]),
    ];
  });
}

function configLines({ properties = {}, items }, path = 'config ') {
  const own = Object.entries(properties).flatMap(([key, schema]) => {
    const isLeaf = !schema.properties && 'default' in schema;
    return [
      path + key + (isLeaf ? ` = ${JSON.stringify(schema.default)}` : ''),
      ...configLines(schema, `${path}${key}.`),
    ];
  });
  return [...own, ...(items ? configLines(items, path) : [])];
}

/** The path and type of each value. */
function shapeLines(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => shapeLines(item, `${path}[]`));
  if (!value || typeof value !== 'object') return [`${path}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => shapeLines(item, `${path}.${key}`));
}

async function answerLines() {
  const { app } = createInbox(
    { a: { body: `Bigger.${replyBy('design@example.test', 'Yes.')}` } },
    { ai: { commands: [standIn()] } },
  );
  const lines = [];
  const add = 'add --url / --text Buy --body Hi';
  for (const command of [
    'list',
    'digest',
    'run --dry-run',
    'doctor --offline',
    'next --agent sample-model',
    add,
    'sync',
  ]) {
    const { stdout } = await startMargo(app, ...command.split(' '), '--json').ended;
    lines.push(...shapeLines(JSON.parse(stdout), `json ${command.split(' ')[0]} `));
  }
  const { call } = await serveHandler(app);
  for (const route of [
    'me',
    'list?limit=1&q=Bigger',
    'outline',
    'people',
    'brief?id=a',
    'fix?id=a',
    'git-state',
    'comment?id=none',
  ])
    lines.push(...shapeLines((await call('GET', route)).body, `json GET ${route} `));
  return lines;
}

test('every export, flag, route, config key and JSON key that was released is still there', async () => {
  const keys = (name, { entries }) => Object.keys(entries).map((key) => `${name} ${key}`);
  const now = new Set([
    ...(await packageLines()),
    ...commandLines(),
    ...Object.keys(ROUTES).map((route) => `route ${route}`),
    ...keys('query', listQuerySchema),
    ...keys('new comment', newCommentSchema),
    ...keys('patch', commentPatchSchema),
    ...configLines(readJson('dist/config.schema.json')),
    ...(await answerLines()),
  ]);
  const recorded = readFileSync(join(import.meta.dirname, 'surface.txt'), 'utf8')
    .trimEnd()
    .split('\n');
  expect(
    recorded.filter((line) => !now.has(line)),
    'These were promised',
  ).toEqual([]);
  expect([...now].filter((line) => !recorded.includes(line)).join('\n'), 'Add these to surface.txt').toBe('');
});
