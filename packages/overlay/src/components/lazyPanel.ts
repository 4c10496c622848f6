import { guarded } from '../guarded.ts';
import { withMessages } from '../locales/followLanguage.ts';
import { type Panel, state, update } from '../state/store.ts';
import type { View } from './html.ts';

type LazyKind = Panel['kind'];

interface PanelModule {
  view(): View;
}

const LOADERS: Record<LazyKind, () => Promise<PanelModule>> = {
  picker: () => import('./picker.ts'),
  composer: () => import('./composer.ts'),
  thread: () => import('./thread.ts'),
  inbox: () => import('./inbox.ts'),
  help: () => import('./help.ts'),
  settings: () => import('./settings.ts'),
  sharing: () => import('./sharing.ts'),
};

/** Null while it loads. */
const modules = new Map<LazyKind, PanelModule | null>();

let draw: ((view: View | undefined, container: HTMLElement) => void) | undefined;

const load = guarded(async (kind: LazyKind) => {
  if (modules.has(kind)) return;
  modules.set(kind, null);
  try {
    const [module, { renderPanel }] = await Promise.all([
      LOADERS[kind](),
      withMessages(import('./renderPanel.ts')),
    ]);
    modules.set(kind, module);
    draw = renderPanel;
    update({ loadFailed: false });
  } catch (error) {
    modules.delete(kind);
    update({ panel: null, loadFailed: true });
    throw error;
  }
});

/** Draws the open panel, whose code is fetched on first use. */
export function drawPanel(container: HTMLElement): void {
  const kind = state.panel?.kind;
  if (kind) load(kind);
  // People type straight after they pick, so the composer must be ready by then.
  if (kind === 'picker') load('composer');
  draw?.(kind && modules.get(kind)?.view(), container);
}
