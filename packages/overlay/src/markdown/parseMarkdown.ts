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
/** Where those patterns are at their worst. */
const LONG_RUN = /[\s`]{200}/;
/** Parsing blocks the app. An ordinary comment needs a small part of this. */
const TIME_LIMIT_MS = 250;

const FENCE = /^ *(```+|~~~+)([^\n`]*)\n([\s\S]*?)(?:\n *\1[`~]* *(?:\n|$)|$)/;
/** The library's own pattern takes minutes on a row of open brackets. */
const LINK = /^!?\[((?:[^[\]]|\[[^[\]]*\])*)\]\(<?((?:[^\s()<>]|\([^\s()]*\))*)>?(?: +"([^"]*)")?\)/;
const LIST_START = /^ *(?:[-*+]|\d+\.) /;
const AFTER_LIST = /\n(?:```|~~~|#+ |>)[\s\S]*/;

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
  // Tried before every token.
  timeLimit: {
    ...rules.newline,
    order: -1,
    match: (_, { deadline }) => {
      if (performance.now() > deadline) throw new Error('Parsing takes too long');
      return null;
    },
  },
  heading: matching(rules.heading, blockRegex(/^ {0,3}(#{1,6}) (.+)\n/)),
  hr: matching(rules.hr, blockRegex(/^ {0,3}([-*_])(?: *\1){2,} *\n/)),
  fence: matching(rules.fence, (source, state, before) =>
    // Within a list's item it is met among inline text.
    state.inline && before[0] !== '\n' ? null : FENCE.exec(source),
  ),
  list: matching(rules.list, (source, state, before) =>
    LIST_START.test(source) ? rules.list.match(source.replace(AFTER_LIST, '\n'), state, before) : null,
  ),
  blockQuote: matching(rules.blockQuote, blockRegex(/^(?: *>.*\n)+/)),
  newline: matching(rules.newline, blockRegex(/^(?: *\n)+/)),
  paragraph: matching(
    rules.paragraph,
    blockRegex(/^([^\n]+(?:\n(?! *(?:[\n>|]|[-*+] |1\. |#+ |```|~~~))[^\n]+)*)\n?/),
  ),
  text: matching(rules.text, anyScopeRegex(/^(?:\n *|[\s\S](?:(?!https?:)[^\n\\`*_~![<|])*)/)),
  link: matching(rules.link, (source, { inline }) =>
    inline && source[0] === '[' ? LINK.exec(source) : null,
  ),
  image: matching(rules.image, (source, { inline }) =>
    inline && source[0] === '!' ? LINK.exec(source) : null,
  ),
  em: notWithinWords(rules.em),
  u: notWithinWords(rules.u),
  ...Object.fromEntries(
    (['table', 'tableSeparator', 'escape', 'autolink', 'url', 'strong', 'del', 'inlineCode'] as const).map(
      (name) => [name, rules[name]],
    ),
  ),
});

/** Undefined for text that is too long or too tangled, which is then shown as it was typed. */
export function parseMarkdown(source: string): Token[] | undefined {
  if (source.length > MAX_LENGTH || LONG_RUN.test(source)) return undefined;
  try {
    return parse(source, { inline: false, deadline: performance.now() + TIME_LIMIT_MS }) as Token[];
  } catch {
    return undefined;
  }
}
