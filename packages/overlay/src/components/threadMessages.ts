import type { Comment, Reply } from '@margo/core/shared';
import { t } from '../locales/t.ts';
import { state } from '../state/store.ts';
import { avatar, byline } from './commentParts.ts';
import { html, type View } from './html.ts';
import { authorNameOf } from './names.ts';

/** A reply holds only an address, so the name comes from what else that person wrote. */
function nameFor(author: string): string {
  if (author === state.me?.email) return state.me.name;
  return authorNameOf(state.comments.find((each) => each.author === author && each.authorName) ?? { author });
}

function roleName({ ai, role }: Reply): string | undefined {
  if (ai) return t('person.agent');
  return role === 'pm' || role === 'designer' || role === 'dev' ? t(`role.${role}`) : undefined;
}

function entry(message: Reply, name: string): View {
  return html`<li class="entry">
    ${avatar(name, message.ai)}
    <div>${byline(name, message.created, roleName(message))}<p class="text" dir="auto">${message.body}</p></div>
  </li>`;
}

export function threadMessages(comment: Comment): View {
  return html`<ol aria-live="polite">
    ${entry({ ...comment, ai: false }, authorNameOf(comment))}
    ${comment.replies.map((reply) => entry(reply, reply.ai ? reply.author : nameFor(reply.author)))}
  </ol>`;
}
