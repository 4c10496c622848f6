import { oneLine, type PolicySwitch } from '@margo/core';

/** What is left for the user after a switch of policy. */
export function describeSwitch({ toCommit, untracked }: PolicySwitch, margoPath: string): string[] {
  if (toCommit.length === 0) return [];
  const files = toCommit.map((name) => `${oneLine(margoPath)}/${name}`).join(' and ');
  return [
    `For the team to switch too, commit and push ${files}.`,
    ...(untracked > 0
      ? [`The removal of ${untracked} comment file(s) from this branch is staged for that commit.`]
      : []),
  ];
}
