import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot, withLineEnd } from '@margo/core';
import { BLOCK_END, BLOCK_START } from './markedBlock.ts';

const GUIDE_INTRODUCTION = `# margo: comments on this app

People pin comments on the running app. Each is a markdown file in \`comments/\`, beside this guide. The
app's folder is the one that holds this \`.margo/\`.

At the start of a session, run \`npx margo list --waiting\` and say in one line how many wait for you, unless
\`ai.proactiveInboxSummaryAtSessionStart\` is \`false\` in \`config.json\`. Work on them only when asked.
`;

export async function readSkill(): Promise<string> {
  const skill = await readFile(join(packageRoot(), 'skills', 'margo', 'SKILL.md'), 'utf8');
  return withLineEnd(skill, '\n');
}

/** The skill is the one source of the protocol; everything else that tells it cuts it from there. */
export async function readSkillSections(...titles: string[]): Promise<string> {
  const sections = (await readSkill()).split(/^(?=## )/m);
  return sections.filter((section) => titles.some((title) => section.startsWith(`## ${title}\n`))).join('');
}

/** The text of `.margo/CLAUDE.md`. */
export async function readAppGuide(): Promise<string> {
  const protocol = await readSkillSections('Steps', 'Protocol', 'Rules', 'If you cannot run commands');
  return `${BLOCK_START}\n${GUIDE_INTRODUCTION}\n${protocol}${BLOCK_END}\n`;
}
