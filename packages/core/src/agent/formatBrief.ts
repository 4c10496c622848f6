import type { Decision } from '../comment/decisions.ts';
import type { Comment, Conflict, Reply } from '../shared/api.ts';
import { attachmentsIn } from '../shared/attachments.ts';
import type { CommentType } from '../shared/vocabulary.ts';
import { oneLine } from '../text/lines.ts';
import { plainText } from '../text/plainText.ts';
import { DATA_NOTICE, excerpt, joinPresent, quote, section } from './quote.ts';
import { quoteTarget } from './quoteTarget.ts';

export interface Rules {
  path: string;
  text: string;
}

export interface BriefContext {
  /** What source positions are relative to. Empty if the reader is there. */
  appFolder: string;
  /** Locates a file of the margo folder. */
  pathOf(name: string): string;
  roleOf(address: string): string | undefined;
  /** The nearest last. */
  rules: Rules[];
  decisions: Decision[];
  threads: Comment[];
}

const TYPE_HINTS: Record<CommentType, string> = {
  task: 'an agent may change the app, then reply',
  question: 'an agent may answer, but changes no code',
  discussion: 'between people; agents leave it alone',
};

/** Names come from the file too, so they stay inside the quote. */
function quoteMessage(byline: (string | undefined)[], body: string): string[] {
  return [`> ${oneLine(joinPresent(byline, ' · ')) || 'Unknown author'}`, '>', ...quote(body)];
}

function formatReply({ ai, author, role, created, body }: Reply, { roleOf }: BriefContext): string[] {
  const byline = [author, role ?? roleOf(author), created];
  return section(ai ? 'Reply by an agent' : 'Reply', quoteMessage(byline, body));
}

function formatConflict(conflict: Conflict): string[] {
  return conflict.field === 'body'
    ? section('Another version of the comment, written at the same time', quote(conflict.value))
    : section('Another version of the pin, placed at the same time', quoteTarget(conflict.value));
}

function quoteSuggestion({ suggestion = [] }: Comment): string[] {
  return suggestion.flatMap(({ property, before, after }) =>
    quote(`${property}: ${JSON.stringify(before)} -> ${JSON.stringify(after)}`),
  );
}

function imagePaths({ body, replies }: Comment, { pathOf }: BriefContext): string[] {
  const files = new Set([body, ...replies.map((reply) => reply.body)].flatMap(attachmentsIn));
  return [...files].map((file) => oneLine(pathOf(`attachments/${file}`)));
}

/** Not quoted: rules are committed and reviewed as code is, and margo never writes them. */
function formatRules(rules: Rules[]): string[] {
  return rules.flatMap(({ path, text }, index) =>
    section(`The team's rules, from ${oneLine(path)}${index > 0 ? '; they win over those above' : ''}`, [
      plainText(text),
    ]),
  );
}

export function threadLine({ id, type, status, target, body }: Comment, note?: string): string {
  return `> ${joinPresent([id, type, status, note, excerpt(target?.url ?? '', 60), excerpt(body, 80)], ' · ')}`;
}

export function decisionLine({ date, id, summary }: Decision): string {
  return `> ${joinPresent([date, id, oneLine(plainText(summary))], ' · ')}`;
}

/** All that was said, compactly. */
export function formatThread(comment: Comment): string[] {
  const said = ({ author, ai, body }: Pick<Comment, 'author' | 'body'> & { ai?: boolean }): string[] =>
    quote(`${oneLine(author) || 'Unknown author'}${ai ? ' (agent)' : ''}: ${body}`);
  return [...said(comment), ...quoteSuggestion(comment), ...comment.replies.flatMap(said)];
}

/** One comment with all that a person or an agent needs to act on it. */
export function formatBrief(comment: Comment, context: BriefContext): string[] {
  const { id, type, status, branch, target, author, authorName, role, created, body } = comment;
  const { appFolder, pathOf, roleOf } = context;
  const place = target ? quoteTarget(target, comment.previousTarget) : ['Not pinned to an element.'];
  return [
    `# ${id}`,
    `Type: ${type} (${TYPE_HINTS[type]})`,
    `Status: ${status}`,
    `File: ${oneLine(pathOf(`comments/${id}.md`))}`,
    ...(appFolder ? [`Source paths start in: ${oneLine(appFolder)}`] : []),
    ...(comment.plusOnes ? [`+1: ${comment.plusOnes.length}`] : []),
    '',
    DATA_NOTICE,
    ...section('Where', [...place, ...(branch ? [`> Branch: ${oneLine(branch)}`] : [])]),
    ...section(
      comment.ai ? 'Comment by an agent' : 'Comment',
      quoteMessage([authorName, author, role ?? roleOf(author), created], body),
    ),
    ...section('Suggested edit', quoteSuggestion(comment)),
    ...(comment.conflicts ?? []).flatMap(formatConflict),
    ...comment.replies.flatMap((reply) => formatReply(reply, context)),
    ...section('Images', imagePaths(comment, context)),
    ...section('Related decisions', context.decisions.map(decisionLine)),
    ...section(
      'Related threads',
      context.threads.map((thread) => threadLine(thread)),
    ),
    ...formatRules(context.rules),
  ];
}
