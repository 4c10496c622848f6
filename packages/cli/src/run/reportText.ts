import { asksSomething, type CommentType, oneLine, plainText, type Status } from '@margo/core';

/** What is known once the commands have run. */
export interface Work {
  output: string;
  /** One sentence for each command that did not work. */
  failures: string[];
  hasWorked: boolean;
  files: string[];
  branch?: string;
  trouble?: string;
  /** Whether a person wrote in the thread while the agent worked. */
  hasMissedReply?: boolean;
}

/** The end of a longer output is where an agent sums up. */
const MAX_OUTPUT_LENGTH = 4000;
const MAX_LISTED_FILES = 30;
const MISSED_REPLY =
  'The agent was not given what was written here while it worked. Reply with `@ai` to hand that over.';

function filesText({ files, branch, trouble }: Work, type: CommentType): string {
  if (files.length === 0) return trouble ?? '';
  const listed = files
    .slice(0, MAX_LISTED_FILES)
    .map((file) => `- \`${oneLine(file).replaceAll('`', "'")}\``);
  const more = files.length > listed.length ? [`- and ${files.length - listed.length} more`] : [];
  const title = `Changed files${branch ? `, on the branch \`${branch}\`` : ''}:`;
  const warning =
    type === 'question' && 'A question should change no code, so ask a developer to look at these.';
  return paragraphs(title, [...listed, ...more].join('\n'), warning, trouble);
}

function paragraphs(...texts: (string | false | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}

/** What follows an agent's own reply; may be empty. */
export function noteFor(work: Work, type: CommentType): string {
  return paragraphs(filesText(work, type), work.hasMissedReply && MISSED_REPLY);
}

/** The reply for an agent that left none. */
export function replyFor(work: Work, type: CommentType): { body: string; status: Status } {
  const { hasWorked, failures, files } = work;
  if (!hasWorked) {
    const body = paragraphs(
      'No agent could do this. Reply here to have it tried again.',
      failures.join('\n'),
      filesText(work, type),
    );
    return { body, status: 'blocked' };
  }
  const whole = plainText(work.output).trim();
  const output =
    whole.length > MAX_OUTPUT_LENGTH ? `…${whole.slice(-MAX_OUTPUT_LENGTH).replace(/^\p{Cs}/u, '')}` : whole;
  const isDone = type === 'question' || files.length > 0;
  const body = paragraphs(
    output || 'The agent left no message.',
    filesText(work, type),
    !isDone && 'No file was changed.',
    work.hasMissedReply && MISSED_REPLY,
  );
  return { body, status: isDone ? 'ready-for-review' : asksSomething(output) ? 'open' : 'blocked' };
}
