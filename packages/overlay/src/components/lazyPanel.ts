import { guarded } from '../guarded.ts';
import { type Panel, state, update } from '../state/store.ts';
import { nothing, type View } from './html.ts';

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
  sharing: () => import('./sharing.ts'),
};

/** Null while it loads. */
const modules = new Map<LazyKind, PanelModule | null>();

const load = guarded(async (kind: LazyKind) => {
  if (modules.has(kind)) return;
  modules.set(kind, null);
  try {
    modules.set(kind, await LOADERS[kind]());
    update({ loadFailed: false });
  } catch (error) {
    modules.delete(kind);
    update({ panel: null, loadFailed: true });
    throw error;
  }
});

/** The open panel, whose code is fetched on first use. */
export function lazyPanel(): View {
  const kind = state.panel?.kind;
  if (!kind) return nothing;
  load(kind);
  // People type straight after they pick, so the composer must be ready by then.
  if (kind === 'picker') load('composer');
  return modules.get(kind)?.view() ?? nothing;
}
