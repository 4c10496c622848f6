import { isClosed } from '@margo/core/shared';
import { t } from '../locales/tAtStart.ts';
import { togglePanel } from '../state/panels.ts';
import { state } from '../state/store.ts';
import { html, nothing, type View } from './html.ts';
import { icon } from './icon.ts';
import { otherVersion, syncSummary } from './syncSummary.ts';

function toggleSharing(): void {
  togglePanel({ kind: 'sharing' });
}

function versionButton(): View {
  const name = state.git?.branch;
  if (!name) return nothing;
  const other = otherVersion();
  const label = other ? t('version.other', other) : t('version.label', { name });
  return html`<button class="button version" data-tone=${other ? 'warn' : 'quiet'} title=${label}
    aria-label=${label} @click=${toggleSharing}>
    ${icon(other ? 'warning' : 'version')}<span class="clip optional">${name}</span>
  </button>`;
}

function syncButton(): View {
  const sync = syncSummary();
  const offersUpdate = sync.name === 'synced' && state.git?.newerVersion;
  const label = t(offersUpdate ? 'version.newerShort' : `sync.short.${sync.name}`);
  return html`<button class="button sync" data-sync=${sync.name} data-tone=${offersUpdate ? 'accent' : sync.tone}
    title=${t(`sync.title.${sync.name}`)} aria-label=${label}
    aria-expanded=${state.panel?.kind === 'sharing'} @click=${toggleSharing}>
    ${icon(offersUpdate ? 'download' : sync.icon)}<span class="optional">${label}</span>
  </button>`;
}

export function toolbar(): View {
  const openCount = state.comments.filter(({ status }) => !isClosed(status)).length;
  const kind = state.panel?.kind;
  return html`<div class="toolbar surface" role="group" aria-label=${t('toolbar.label')}>
    <button class="button" aria-pressed=${kind === 'picker'} @click=${() => togglePanel({ kind: 'picker' })}>
      ${icon('pin')}${t('toolbar.pin')}
    </button>
    <button class="button" aria-label=${t('toolbar.inbox')} aria-expanded=${kind === 'inbox'}
      @click=${() => togglePanel({ kind: 'inbox' })}>
      ${icon('inbox')}${t('toolbar.inbox')}${openCount ? html`<span class="count">${openCount}</span>` : nothing}
    </button>
    <span class="divider"></span>${versionButton()}${syncButton()}
  </div>`;
}
