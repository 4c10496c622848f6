import type { GitState } from '@margo/core/shared';
import { t } from '../locales/t.ts';
import { request } from '../state/request.ts';
import { Submission } from '../state/Submission.ts';
import { state, update } from '../state/store.ts';
import { html, nothing, type View } from './html.ts';
import { icon } from './icon.ts';
import { autofocus, closeButton, details, failureNotice } from './panelParts.ts';
import { otherVersion, syncSummary } from './syncSummary.ts';

const submission = new Submission();

function actionButton(route: 'sync' | 'update', label: string): View {
  const run = (): Promise<void> =>
    submission.attempt(async () => update({ git: await request<GitState>('POST', route) }));
  return html`<div class="actions">
    <button class="button ${route === 'update' ? 'primary' : 'outlined'}" aria-disabled=${submission.busy} @click=${run}>
      ${label}
    </button>
  </div>`;
}

function versionNotices({ newerVersion }: GitState): View {
  const other = otherVersion();
  const otherNotice = other
    ? html`<div class="notice" data-tone="warn">
        ${icon('warning')}<div><strong>${t('version.other', other)}</strong><p>${t('version.otherWhy')}</p></div>
      </div>`
    : nothing;
  if (!newerVersion) return otherNotice;
  return html`${otherNotice}<div class="notice" data-tone="accent">
    ${icon('download')}
    <div>
      <strong>${t('version.newer')}</strong>
      ${newerVersion.canUpdate ? actionButton('update', t('version.get')) : html`<p>${t('version.blocked')}</p>`}
    </div>
  </div>`;
}

function progress({ sync }: GitState): View {
  if (sync.state === 'local-only') return details([sync.message, sync.detail]);
  const elsewhere = (sync.elsewhere ?? []).reduce((sum, { pending }) => sum + pending, 0);
  return html`${sync.pending ? html`<p>${t('sharing.waiting', { count: sync.pending })}</p>` : nothing}
    ${elsewhere ? html`<p>${t('sharing.elsewhere', { count: elsewhere })}</p>` : nothing}
    ${details([sync.message, sync.detail])}${actionButton('sync', t('sharing.now'))}`;
}

export function view(): View {
  const summary = syncSummary();
  const git = state.unreachable ? null : state.git;
  const reason = git?.sync.reason;
  return html`<section ${autofocus} class="panel surface" role="dialog" tabindex="-1" aria-label=${t('sharing.title')}>
    <header data-tone=${summary.tone}>${icon(summary.icon)}<h2>${t(`sync.title.${summary.name}`)}</h2>${closeButton()}</header>
    <div class="scroll">
      <div class="prose">
        <p>${t(reason ? `sync.reason.${reason}` : `sync.why.${summary.name}`)}</p>${git ? progress(git) : nothing}
      </div>
      ${git ? versionNotices(git) : nothing}${failureNotice(submission.failure)}
    </div>
  </section>`;
}
