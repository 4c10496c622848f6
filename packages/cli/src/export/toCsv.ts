import { type Comment, plainText } from '@margo/core';
import { stringify } from 'csv-stringify/sync';

/** A spreadsheet runs what starts so, also after spaces and in full-width signs. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

const COLUMNS: Record<string, (comment: Comment) => string | number | undefined> = {
  id: ({ id }) => id,
  type: ({ type }) => type,
  status: ({ status }) => status,
  url: ({ target }) => target?.url,
  element: ({ target }) => target?.textAnchor?.phrase ?? target?.text,
  selector: ({ target }) => target?.selector,
  source: ({ target }) => [target?.source?.file, target?.source?.line].filter(Boolean).join(':'),
  author: ({ author }) => author,
  authorName: ({ authorName }) => authorName,
  role: ({ role }) => role,
  branch: ({ branch }) => branch,
  created: ({ created }) => created,
  statusAt: ({ statusAt }) => statusAt,
  plusOnes: ({ plusOnes = [] }) => plusOnes.length,
  body: ({ body }) => body,
  suggestion: ({ suggestion = [] }) =>
    suggestion.map(({ property, before, after }) => `${property}: ${before} -> ${after}`).join('\n'),
  replyCount: ({ replies }) => replies.length,
  replies: ({ replies }) =>
    replies.map(({ author, created, body }) => `${author}, ${created}: ${body}`).join('\n\n'),
};

function asText(value: string): string {
  const text = plainText(value);
  return FORMULA.test(text) ? `'${text}` : text;
}

/** A row for each comment. */
export function toCsv(comments: Comment[]): string {
  const rows = comments.map((comment) => Object.values(COLUMNS).map((cellOf) => cellOf(comment)));
  return stringify([Object.keys(COLUMNS), ...rows], {
    record_delimiter: 'windows',
    // With these line ends the library would leave a lone \n unquoted. Some spreadsheets split at ; or a tab.
    quoted_match: /[\n;\t]/,
    cast: { string: asText },
  });
}
