// How long `margo list` takes beside an empty Node, and how many tokens a brief has.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { createTeam, removeScratchFolders } from '../../e2e/support/repos.ts';
import { compare, timed } from '../support/compare.ts';
import { sampleComments, sampleId } from '../support/sampleComments.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const BRIEF_TARGET = 600;

const { founder: cwd } = createTeam({
  'package.json': '{}\n',
  '.margo/rules.md':
    'Take colours and spacing from src/styles/tokens.css. Run the type check before you reply.\n',
  '.margo/decisions.md': `- **2026-03-02** · \`${sampleId(1)}\` · pm@example.test · Buttons use the brand colour.\n`,
  ...sampleComments(100),
});
// Reading extra certificates can double Node's own start, which would flatter the ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const node = (...args: string[]): string =>
  execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8' });

await compare('margo list on 100 comments, against an empty node', 4, 30, {
  margo: () => timed(() => node(CLI, 'list')),
  baseline: () => timed(() => node('-e', '')),
});

await compare('The same as the first run in a new clone, which parses every file', 4, 5, {
  margo() {
    rmSync(join(cwd, '.git/margo'), { recursive: true, force: true });
    return timed(() => node(CLI, 'list'));
  },
  baseline: () => timed(() => node('-e', '')),
});

const tokens = countTokens(node(CLI, 'show', sampleId(0)));
console.log('A brief with a reply, a rule, a decision and three related threads, in tokens of o200k_base');
console.log(`  ${tokens} (under ${BRIEF_TARGET}: ${tokens < BRIEF_TARGET ? 'met' : 'MISSED'})`);
removeScratchFolders();
