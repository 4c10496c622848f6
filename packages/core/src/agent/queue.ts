import { timeValue } from '../comment/time.ts';
import type { Config } from '../config/schema.ts';
import type { Comment } from '../shared/api.ts';
import { asksSomething, mentionsIn } from '../shared/attention.ts';
import { compareText } from '../text/compareText.ts';

/** A status that is set together with a reply gets the same time, give or take what keeps times in order. */
const SAME_MOMENT_MS = 5;

function callsAgent({ body, ai }: { body: string; ai?: boolean }): boolean {
  return !ai && mentionsIn(body).includes('ai');
}

function mentionsAgent(comment: Comment): boolean {
  return [comment, ...comment.replies].some(callsAgent);
}

export function answersIn({ replies }: Comment): number {
  return replies.filter(({ ai }) => ai).length;
}

/** Whether agents should take this kind of comment at all. Asking a question is never implicit. */
export function isForAgents(comment: Comment, { ai }: Config): boolean {
  if (comment.type === 'discussion') return false;
  return comment.type === 'question' || ai.implicitTaskTrigger || mentionsAgent(comment);
}

/** Whether the next move is an agent's, going by the thread alone. */
export function isAgentsTurn({ status, statusAt, replies }: Comment): boolean {
  const last = replies.at(-1);
  if (last?.ai) {
    const wasReopened = status === 'open' && timeValue(statusAt) > timeValue(last.created) + SAME_MOMENT_MS;
    return wasReopened && !asksSomething(last.body);
  }
  if (status === 'open') return true;
  const answer = replies.findLastIndex(({ ai }) => ai);
  const isCalled = replies.slice(answer + 1).some(callsAgent);
  // Under review, "Looks good" asks for nothing.
  return status === 'blocked' ? isCalled || answer >= 0 : status === 'ready-for-review' && isCalled;
}

/** `@ai` first, then the most +1s, then the oldest. */
export function mostUrgentFirst(a: Comment, b: Comment): number {
  return (
    Number(mentionsAgent(b)) - Number(mentionsAgent(a)) ||
    (b.plusOnes?.length ?? 0) - (a.plusOnes?.length ?? 0) ||
    timeValue(a.created) - timeValue(b.created) ||
    compareText(a.id, b.id)
  );
}

/** When the thread last changed, as far as its file tells. */
export function lastActivityOf({ created, statusAt, replies }: Comment): number {
  return Math.max(timeValue(created), timeValue(statusAt), timeValue(replies.at(-1)?.created));
}
