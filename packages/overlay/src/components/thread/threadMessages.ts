import type { Comment, Reply } from '@margo/core/shared';
import { t } from '../../locales/t.ts';
import { language } from '../../locales/translator.ts';
import { markdown } from '../../markdown/markdown.ts';
import { IS_PREVIEW } from '../../preview/isPreview.ts';
import { changeComment } from '../../state/changeComment.ts';
import { personOf } from '../../state/people.ts';
import { state } from '../../state/store.ts';
import { suggestionView } from '../../suggest/index.ts';
import { avatar, byline } from '../commentParts.ts';
import { html, nothing, type View } from '../html.ts';
import { strokeIcon } from '../icon.ts';
import { authorNameOf } from '../names.ts';

const THUMB = 'M5 7.5v6H2.5v-6H5l2.5-5c1.5 0 2 1 1.5 4h3.5a1 1 0 0 1 1 1.2l-1 4.8a1.3 1.3 0 0 1-1.2 1H5';

/** A reply holds only an address, so the name comes from what else is known of that person. */
function nameFor(author: string, comment: Comment): string {
  if (author === comment.author) return authorNameOf(comment);
  return authorNameOf(author === state.me?.email ? { author, authorName: state.me.name } : { author });
}

function roleName({ ai, author, role = personOf(author)?.role }: Reply): string | undefined {
  if (ai) return t('person.agent');
  return role === 'pm' || role === 'designer' || role === 'dev' ? t(`role.${role}`) : undefined;
}

function entry(message: Reply, comment: Comment, extras: View = nothing): View {
  const name = message.ai ? message.author : nameFor(message.author, comment);
  return html`<li class="entry">
    ${avatar(name, message.ai)}
    <div>${byline(name, message.created, roleName(message))}${markdown(message.body)}${extras}</div>
  </li>`;
}

function plusOneButton(comment: Comment): View {
  const { id, plusOnes = [] } = comment;
  if (IS_PREVIEW && !plusOnes.length) return nothing;
  const isGiven = plusOnes.some((author) => author === state.me?.email);
  const names = new Intl.ListFormat(language).format(plusOnes.map((author) => nameFor(author, comment)));
  const label = names ? t('thread.plusOnes', { names }) : t('thread.plusOne');
  return html`<button class="plus-one" ?disabled=${IS_PREVIEW} aria-pressed=${isGiven} aria-label=${label} title=${label}
    @click=${() => changeComment(id, { plusOne: !isGiven })}>${strokeIcon(THUMB)}${plusOnes.length || nothing}</button>`;
}

export function threadMessages(comment: Comment): View {
  return html`<ol>
    ${entry({ ai: false, ...comment }, comment, html`${suggestionView(comment)}${plusOneButton(comment)}`)}
    ${comment.replies.map((reply) => entry(reply, comment))}
  </ol>`;
}
