import {
  answersIn,
  type Comment,
  messageOf,
  type Repository,
  type Status,
  type Workspace,
} from '@margo/core';
import { printProgress } from '../terminal/print.ts';
import { trackChanges } from './changedFiles.ts';
import { programOf } from './programOf.ts';
import { promptFor } from './promptFor.ts';
import { noteFor, replyFor, type Work } from './reportText.ts';
import { runCommand } from './runCommand.ts';
import { inPlace, inWorktree, type Workplace } from './Workplace.ts';

export interface Job {
  workspace: Workspace;
  repo: Repository;
  commands: string[];
  timeoutMs: number;
  worktree: boolean;
  signal: AbortSignal;
}

export interface Outcome {
  id: string;
  outcome: 'answered' | 'failed' | 'stopped' | 'deleted';
  status?: Status;
  agent: string;
  files: string[];
  branch?: string;
  /** None of the commands could be started, so the next comment would fare no better. */
  isAgentMissing?: true;
}

type Attempts = Pick<Work, 'output' | 'failures' | 'hasWorked'> & { agent: string; isAgentMissing?: boolean };

/** A reply that leaves the comment claimed is a note on progress, and the answer is still owed. */
function isAnswered(before: Comment, now: Comment | undefined): boolean {
  return now !== undefined && answersIn(now) > answersIn(before) && !now.claimedBy;
}

/** Undefined if it has been deleted, or made unreadable. */
function reread({ workspace }: Job, { id }: Comment): Promise<Comment | undefined> {
  return workspace.get(id).catch(() => undefined);
}

async function tryCommands(
  job: Job,
  comment: Comment,
  place: Workplace,
  changes: () => Promise<string[]>,
): Promise<Attempts> {
  const { workspace, commands, timeoutMs, signal } = job;
  const input = await promptFor(workspace, comment, place);
  const failures: string[] = [];
  let agent = '';
  let isAgentMissing = true;
  for (const command of commands) {
    agent = programOf(command);
    printProgress(`${comment.id}: running ${agent}`);
    const filesBefore = String(await changes());
    const env = {
      MARGO_COMMENT_ID: comment.id,
      MARGO_RUN_AGENT: agent,
      ...(place.branch && { MARGO_CWD: workspace.appRoot }),
    };
    const { failure, output, isMissing } = await runCommand(command, {
      cwd: place.appRoot,
      input,
      env,
      timeoutMs,
      signal,
    });
    const now = await reread(job, comment);
    isAgentMissing &&= isMissing;
    if (isAnswered(comment, now) || (!failure && (output.trim() || String(await changes()) !== filesBefore)))
      return { agent, output, failures, hasWorked: true };
    failures.push(`${agent} ${failure ?? 'said nothing and changed nothing'}.`);
    printProgress(`${comment.id}: ${failures.at(-1)}`);
    // A person may have closed it, or taken it back.
    if (signal.aborted || now?.status !== 'in-progress') break;
  }
  return { agent, output: '', failures, hasWorked: false, isAgentMissing };
}

async function work(job: Job, comment: Comment): Promise<Work & Attempts> {
  const { workspace, repo, worktree } = job;
  const place = worktree ? await inWorktree(workspace, repo, comment.id) : inPlace(workspace, repo);
  const changes = await trackChanges(place.repo);
  const attempts = await tryCommands(job, comment, place, changes);
  const files = await changes();
  return {
    ...attempts,
    files,
    branch: files.length > 0 ? place.branch : undefined,
    trouble: await place.leave(),
  };
}

/** Gives a claimed comment to the first command that works, and sees to it that the thread tells what came of it. */
export async function handOver(job: Job, comment: Comment, claimant: string): Promise<Outcome> {
  const { workspace, signal } = job;
  const { id, type } = comment;
  const done = await work(job, comment).catch((error): Work & Attempts => {
    const failures = [`The work could not be set up: ${messageOf(error)}`];
    return { agent: claimant, output: '', failures, hasWorked: false, files: [] };
  });
  const { agent, files, branch, hasWorked } = done;
  const outcome = (kind: Outcome['outcome'], status?: Status): Outcome => ({
    id,
    outcome: kind,
    status,
    agent,
    files,
    branch,
  });

  const now = await reread(job, comment);
  if (!now || now.type === 'discussion') return outcome('deleted');
  const byPeople = (thread: Comment): number => thread.replies.length - answersIn(thread);
  const report = { ...done, hasMissedReply: byPeople(now) > byPeople(comment) };
  if (isAnswered(comment, now)) {
    const [body, last] = [noteFor(report, type), now.replies.at(-1)];
    // After a person's reply, a note by an agent would pass for its answer.
    if (body && last?.ai) await workspace.update(id, { reply: { body } }, { ai: last.author });
    return outcome('answered', now.status);
  }
  // A slip in this computer's set-up is no news for the team's thread.
  const isAgentMissing = done.isAgentMissing && files.length === 0;
  if ((signal.aborted && !hasWorked) || isAgentMissing) {
    const { status } = await workspace.claims.release(id, { agent: claimant }).catch(() => now);
    return isAgentMissing ? { ...outcome('failed', status), isAgentMissing } : outcome('stopped', status);
  }
  const { body, status } = replyFor(report, type);
  const answered = await workspace.update(id, { reply: { body }, status }, { ai: agent });
  return outcome(hasWorked ? 'answered' : 'failed', answered.status);
}
