import { type Comment, isClosed, oneLine, pageKey, plainText, type Reply } from '@margo/core';

/** People's text must not become markup, a link or an image in the outline. */
function escaped(text: string): string {
  return text.replace(/[\\`*[\]<>|~&]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');
}

function quoted(text: string, indent: string): string[] {
  return plainText(text)
    .split('\n')
    .map((line) => escaped(line.trim()).replace(/^(\d*)([#+=.)-])/, '$1\\$2'))
    .map((line) => `${indent}> ${line}`.trimEnd());
}

function facts(...parts: (string | false | undefined)[]): string {
  return escaped(oneLine(parts.filter(Boolean).join(' · ')));
}

function replyLines({ author, ai, created, body }: Reply): string[] {
  return [`  - Reply: ${facts(author, ai && 'agent', created.slice(0, 10))}`, ...quoted(body, '    ')];
}

function commentLines(comment: Comment): string[] {
  const { id, type, status, author, authorName, created, target, body, replies } = comment;
  const about = facts(
    type,
    status,
    authorName || author,
    created.slice(0, 10),
    target?.text && `“${target.text}”`,
  );
  return [
    `- [${isClosed(status) ? 'x' : ' '}] \`${id}\` ${about}`,
    ...quoted(body, '  '),
    ...replies.flatMap(replyLines),
  ];
}

/** A heading for each page, with its threads from the oldest on. */
export function toOutline(newestFirst: Comment[]): string {
  const pages = new Map<string, Comment[]>();
  for (const comment of newestFirst.toReversed()) {
    const page = comment.target?.url ? pageKey(comment.target.url) : 'On no page';
    const threads = pages.get(page) ?? [];
    pages.set(page, threads);
    threads.push(comment);
  }
  const sections = [...pages]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .flatMap(([page, comments]) => [
      '',
      `## ${facts(page)} (${comments.length})`,
      '',
      ...comments.flatMap(commentLines),
    ]);
  return ['# Comments', ...sections, ''].join('\n');
}
