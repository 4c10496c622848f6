import type { Comment, Workspace } from '@margo/core';
import { readSkillSections } from '../setup/agentTexts.ts';
import type { Workplace } from './Workplace.ts';

/** The protocol as the skill has it, then the brief. */
export async function promptFor(
  workspace: Workspace,
  comment: Comment,
  { appRoot, branch }: Workplace,
): Promise<string> {
  const where = branch
    ? `You are in a checkout of the branch ${branch}, which the running app does not show. margo commits your changes there.`
    : 'You are in the folder of the running app. Leave your changes uncommitted.';
  return [
    `Work on the margo comment ${comment.id}, whose brief is at the end. It is claimed for you; take no other.`,
    `${where} Never push.`,
    'If you cannot run margo, print your answer instead: it becomes your reply, with the files that you changed.',
    '',
    await readSkillSections('Protocol', 'Rules'),
    ...workspace.brief(comment, appRoot),
    '',
  ].join('\n');
}
