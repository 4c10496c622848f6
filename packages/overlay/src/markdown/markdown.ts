import { attachmentAt, handleOf, mentionsIn } from '@margo/core/shared';
import { html, nothing, type View } from '../components/html.ts';
import { attachedImage } from '../images/attachedImage.ts';
import { t } from '../locales/t.ts';
import { people } from '../state/people.ts';
import { parseMarkdown, type Token } from './parseMarkdown.ts';

type Part = View | string | Part[];

/** The web, e-mail, or a page of this app. */
const SAFE_ADDRESS = /^(https?:\/\/|mailto:|\/(?![/\\\s]))/i;
/** Nothing deeper would fit the panel, and rendering it could exhaust the stack. */
const MAX_DEPTH = 24;
/** More messages than a thread usually has: each key typed in a reply renders them all again. */
const MAX_CACHED = 500;

const parsed = new Map<string, Token[] | undefined>();

function withMentions(text: string): Part {
  const mentioned = mentionsIn(text);
  return text.split(/(@[\w.+-]*\w)/).map((piece) => {
    const handle = piece.slice(1).toLowerCase();
    if (piece[0] !== '@' || !mentioned.includes(handle)) return piece;
    const name =
      handle === 'ai' ? t('person.agent') : people().find(({ email }) => handleOf(email) === handle)?.name;
    return name ? html`<span class="mention" title=${name}>${piece}</span>` : piece;
  });
}

function link(address: string, label: Part): View {
  return SAFE_ADDRESS.test(address)
    ? html`<a href=${address} title=${address} target="_blank" rel="noopener noreferrer">${label}</a>`
    : html`<span title=${address}>${label}</span>`;
}

function part(token: Token, depth: number): Part {
  const inner = (tokens: Token[]): Part => parts(tokens, depth + 1);
  switch (token.type) {
    case 'text':
      return withMentions(token.content);
    case 'inlineCode':
      return html`<code>${token.content}</code>`;
    case 'codeBlock':
      return html`<pre>${token.content.trimEnd()}</pre>`;
    case 'paragraph':
      return html`<p dir="auto">${inner(token.content)}</p>`;
    // A real heading would join the outline of the app's page.
    case 'heading':
      return html`<p dir="auto"><strong>${inner(token.content)}</strong></p>`;
    case 'blockQuote':
      return html`<blockquote>${inner(token.content)}</blockquote>`;
    case 'em':
      return html`<em>${inner(token.content)}</em>`;
    case 'strong':
    case 'u':
      return html`<strong>${inner(token.content)}</strong>`;
    case 'del':
      return html`<del>${inner(token.content)}</del>`;
    case 'link': {
      // An address within the label would be a link within a link.
      const label = token.content.flatMap((each) => (each.type === 'link' ? each.content : each));
      return link(token.target, label.length ? inner(label) : token.target);
    }
    case 'image': {
      // Any other image is only linked: loading it would tell its host who is reading.
      const file = attachmentAt(token.target);
      return file ? attachedImage(file, token.alt) : link(token.target, token.alt || token.target);
    }
    case 'list': {
      const items = token.items.map((item) => html`<li>${inner(item)}</li>`);
      return token.ordered ? html`<ol start=${token.start}>${items}</ol>` : html`<ul>${items}</ul>`;
    }
    case 'table': {
      const rows = token.cells.map(
        (row) => html`<tr>${row.map((cell) => html`<td>${inner(cell)}</td>`)}</tr>`,
      );
      return html`<table><tr>${token.header.map((cell) => html`<th>${inner(cell)}</th>`)}</tr>${rows}</table>`;
    }
    default:
      return token.type === 'hr' ? html`<hr>` : nothing;
  }
}

function parts(tokens: Token[], depth: number): Part {
  if (depth > MAX_DEPTH) return '…';
  // The parser cuts text at each sign that might have been markup, such as the one in @first_last.
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (token.type === 'text' && last?.type === 'text') last.content += token.content;
    else joined.push({ ...token });
  }
  return joined.map((token) => part(token, depth));
}

/** Builds templates from tokens, so that no text of a user is ever read as HTML. */
export function markdown(source: string): View {
  if (parsed.size > MAX_CACHED) parsed.clear();
  if (!parsed.has(source)) parsed.set(source, parseMarkdown(source));
  const tokens = parsed.get(source);
  return tokens
    ? html`<div class="markdown">${parts(tokens, 0)}</div>`
    : html`<p class="text" dir="auto">${source}</p>`;
}
