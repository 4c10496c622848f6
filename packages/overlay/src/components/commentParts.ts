import type { Comment } from '@margo/core/shared';
import { relativeTime } from '../locales/relativeTime.ts';
import { t } from '../locales/t.ts';
import { language } from '../locales/translator.ts';
import { state } from '../state/store.ts';
import { html, nothing, type View } from './html.ts';
import { icon } from './icon.ts';
import { initialsOf } from './names.ts';

export function avatar(name: string, isAgent = false): View {
  return html`<span class="avatar ${isAgent ? 'agent' : ''}" aria-hidden="true">
    ${isAgent ? icon('agent') : initialsOf(name)}
  </span>`;
}

function fullTime(iso: string): string {
  const time = new Date(iso);
  return Number.isNaN(time.getTime())
    ? ''
    : time.toLocaleString(language, { dateStyle: 'long', timeStyle: 'short' });
}

export function byline(name: string, created: string, role?: string): View {
  return html`<span class="byline">
    <strong class="clip">${name}</strong>${role ? html`<span class="tag">${role}</span>` : nothing}
    <time datetime=${created} title=${fullTime(created)}>${relativeTime(created)}</time>
  </span>`;
}

export function statusLabel({ status, claimedBy }: Comment): View {
  const label = t(claimedBy ? 'thread.agentAtWork' : `status.${status}`);
  return html`<span class="status" data-status=${status} title=${claimedBy ?? nothing}>${icon(status)}<span class="clip">${label}</span></span>`;
}

/** How sure the pin is, unless all is well or the comment is on another page. */
export function doubtAbout({ id }: Comment): 'moved' | 'hidden' | 'orphaned' | undefined {
  const anchor = state.anchors.get(id)?.state;
  return anchor === 'exact' ? undefined : anchor;
}

export function unsentLabel({ id }: Comment): View {
  const sync = state.git?.sync;
  // While sending is under way the label would only flicker; without a team it would be on every comment.
  const isHeldBack = sync?.unsent.includes(id) && sync.state !== 'pending' && sync.state !== 'local-only';
  return isHeldBack
    ? html`<span class="status" data-tone="warn">${icon('computer')}${t('thread.unsent')}</span>`
    : nothing;
}
