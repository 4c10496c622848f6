import SimpleMarkdown, { type MatchFunction, type ParserRule } from '@khanacademy/simple-markdown';

export type Token =
  | { type: 'text' | 'inlineCode' | 'codeBlock'; content: string }
  | { type: 'paragraph' | 'heading' | 'blockQuote' | 'em' | 'strong' | 'u' | 'del'; content: Token[] }
  | { type: 'link'; content: Token[]; target: string }
  | { type: 'image'; alt: string; target: string }
  | { type: 'list'; ordered: boolean; start?: number; items: Token[][] }
  | { type: 'table'; header: Token[][]; cells: Token[][][] }
  | { type: 'hr' | 'newline' | 'tableSeparator' };

/** Some of the parser's patterns take quadratic time, and a longer text is a pasted log anyway. */
const MAX_LENGTH = 12_000;

const { defaultRules: rules, blockRegex, anyScopeRegex, parserFor } = SimpleMarkdown;

function matching(rule: ParserRule, match: MatchFunction): ParserRule {
  return { ...rule, match };
}

function notWithinWords(rule: ParserRule): ParserRule {
  return matching(rule, (source, state, before) =>
    source[0] === '_' && /\w/.test(before.slice(-1)) ? null : rule.match(source, state, before),
  );
}

// The library wants a blank line around each block. People and agents write as on GitHub, which does not.
// It has no rule for HTML, so that stays text.
const parse = parserFor({
  heading: matching(rules.heading, blockRegex(/^ {0,3}(#{1,6}) (.+)\n/)),
  hr: matching(rules.hr, blockRegex(/^ {0,3}([-*_])(?: *\1){2,} *\n/)),
  fence: matching(rules.fence, blockRegex(/^ *(```+|~~~+)([^\n`]*)\n([\s\S]*?)(?:\n *\1[`~]* *\n|$)/)),
  blockQuote: matching(rules.blockQuote, blockRegex(/^(?: *>.*\n)+/)),
  newline: matching(rules.newline, blockRegex(/^(?: *\n)+/)),
  paragraph: matching(
    rules.paragraph,
    blockRegex(/^([^\n]+(?:\n(?! *(?:[\n>|]|[-*+] |1\. |#+ |```|~~~))[^\n]+)*)\n?/),
  ),
  text: matching(rules.text, anyScopeRegex(/^(?:\n *|[\s\S](?:(?!https?:)[^\n\\`*_~![<|])*)/)),
  em: notWithinWords(rules.em),
  u: notWithinWords(rules.u),
  ...Object.fromEntries(
    (
      [
        'list',
        'table',
        'tableSeparator',
        'escape',
        'autolink',
        'url',
        'link',
        'image',
        'strong',
        'del',
        'inlineCode',
      ] as const
    ).map((name) => [name, rules[name]]),
  ),
});

/** Undefined for text that is too long or too tangled, which is then shown as it was typed. */
export function parseMarkdown(source: string): Token[] | undefined {
  try {
    return source.length > MAX_LENGTH ? undefined : (parse(source, { inline: false }) as Token[]);
  } catch {
    return undefined;
  }
}
