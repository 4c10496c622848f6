import type { SyncState } from '@margo/core/shared';
import { IS_PREVIEW } from '../preview/isPreview.ts';
import { state } from '../state/store.ts';
import type { ICON_PATHS } from './iconPaths.ts';

type ShownState = SyncState | 'connecting' | 'disconnected' | 'preview';

interface Look {
  icon: keyof typeof ICON_PATHS;
  tone: 'good' | 'quiet' | 'warn' | 'bad';
}

const LOOKS: Record<ShownState, Look> = {
  connecting: { icon: 'in-progress', tone: 'quiet' },
  disconnected: { icon: 'warning', tone: 'bad' },
  preview: { icon: 'computer', tone: 'quiet' },
  synced: { icon: 'resolved', tone: 'good' },
  pending: { icon: 'in-progress', tone: 'quiet' },
  offline: { icon: 'computer', tone: 'warn' },
  rejected: { icon: 'warning', tone: 'bad' },
  paused: { icon: 'paused', tone: 'warn' },
  conflict: { icon: 'warning', tone: 'warn' },
  'local-only': { icon: 'computer', tone: 'quiet' },
};

export function syncSummary(): Look & { name: ShownState } {
  const live = state.unreachable ? 'disconnected' : (state.git?.sync.state ?? 'connecting');
  const name = IS_PREVIEW ? 'preview' : live;
  return { name, ...LOOKS[name] };
}

/** The warning for someone who is not on the default branch. */
export function otherVersion(): { name: string; main: string } | undefined {
  const { branch, defaultBranch } = state.git ?? {};
  return branch && defaultBranch && branch !== defaultBranch
    ? { name: branch, main: defaultBranch }
    : undefined;
}
