import type { Config, GitState } from '@margo/core';

export interface Sharing {
  /** The app's `.margo`, as the user should read it. */
  margoPath: string;
  /** The command, as the project's package manager runs it. */
  margo: string;
  git: Config['git'];
  /** Absent outside a repository. */
  state?: GitState;
  destination: { remote: string; branch: string } | null;
}

function describePush({ margo, git, destination }: Sharing, state: GitState): string {
  if (state.sync.reason === 'no-remote') return 'There is no remote, so nothing is pushed until you add one.';
  const isDedicated = git.branchPolicy === 'dedicated';
  if (!destination && isDedicated) return state.sync.detail ?? 'It is unclear which remote to push to.';
  if (!destination) {
    const checkout = state.branch ? `Branch ${state.branch}` : 'This checkout';
    return `${checkout} has no upstream of the same name, so nothing is pushed until you push a branch yourself.`;
  }
  const place = `${destination.remote}/${destination.branch}`;
  return git.autoCommit && git.autoPush
    ? `It pushes them to ${place} in the background${isDedicated ? '' : "; on another branch, to that branch's upstream"}.`
    : `It pushes them to ${place} only when you run \`${margo} sync --send\`.`;
}

/** What margo will do with the user's repository, a sentence a line. */
export function describeSharing(sharing: Sharing): string[] {
  const { margo, margoPath, git, state, destination } = sharing;
  if (!state) {
    return [
      `This is not a git repository: comments are saved in ${margoPath}/, and nothing is committed or pushed.`,
    ];
  }
  if (state.sync.reason === 'bad-config') {
    return [`${margoPath}/config.json cannot be read, so nothing is committed or pushed until you mend it.`];
  }
  const data = `comments, images and decisions (${margoPath}/comments/, ${margoPath}/attachments/, ${margoPath}/decisions.md)`;
  return [
    git.autoCommit
      ? `margo commits ${data} on ${git.branchPolicy === 'dedicated' ? `the branch ${git.branch}` : 'the branch you are on'}.`
      : `git.autoCommit is off: margo commits ${data} only when you run \`${margo} sync --send\`.`,
    describePush(sharing, state),
    'It never commits or pushes your code, your staged files or your unpushed commits.',
    ...(destination && git.pullCode ? ['A clean clone with no work of its own also gets the new code.'] : []),
    `To change this, see "git" in ${margoPath}/config.json.`,
  ];
}
