import { lendStyles } from '../host/lendStyles.ts';
import '../layout/highlightText.ts';
import type { Place } from '../anchor/kinds/place.ts';
import { guarded } from '../guarded.ts';
import { findPageRoots, onPageEvent } from '../host/pageRoots.ts';
import { t } from '../locales/t.ts';
import { coverFrames } from '../picker/coverFrames.ts';
import { wholePage } from '../picker/elementPlace.ts';
import { holdHover, holdHoverFor } from '../picker/holdHover.ts';
import { interceptedDocuments, receivePageEvents } from '../picker/interceptPage.ts';
import { Picking, TOOLS, type Tool } from '../picker/Picking.ts';
import { selectedText } from '../picker/textBetween.ts';
import { checkCodeState, codeState } from '../state/codeState.ts';
import { closePanel, openPanel } from '../state/panels.ts';
import { repin } from '../state/repin.ts';
import { type Panel, state, subscribe, update } from '../state/store.ts';
import { html, nothing, type View } from './html.ts';
import { kindIcon } from './kindIcon.ts';

type PickerPanel = Panel & { kind: 'picker' };

/** With a tool that is dragged, a finger must draw and not scroll. */
const PAGE_STYLES: Record<Tool, string> = {
  element: '*{cursor:crosshair!important}',
  gap: '*{cursor:crosshair!important}',
  text: '*{cursor:text!important;touch-action:none!important}',
  area: '*{cursor:crosshair!important;touch-action:none!important}',
};

/** Enough to tell an element from its neighbours. */
const MAX_SPOKEN_LENGTH = 80;

let session: { panel: PickerPanel; picking: Picking; selected: Place | undefined } | undefined;
let takeStylesBack: (() => void)[] = [];

function styleThePage(tool?: Tool): void {
  for (const takeBack of takeStylesBack) takeBack();
  takeStylesBack = tool
    ? [
        coverFrames(findPageRoots()),
        ...interceptedDocuments().map((each) => lendStyles(each, PAGE_STYLES[tool])),
      ]
    : [];
}

function chooseTool(tool: Tool): void {
  session?.picking.choose(tool);
  styleThePage(tool);
}

function leave({ repinId }: PickerPanel): void {
  if (repinId) openPanel({ kind: 'thread', id: repinId, keepsScroll: true });
  else closePanel();
}

const pick = guarded((panel: PickerPanel, place: Place) => {
  holdHoverFor(place.element);
  if (!panel.repinId) return openPanel({ kind: 'composer', place });
  leave(panel);
  return repin(panel.repinId, place, codeState());
});

function start(panel: PickerPanel): NonNullable<typeof session> {
  const picking = new Picking({
    onPreview: (place) => update({ pick: place }),
    onPick: (place) => pick(panel, place),
    onTool: chooseTool,
    onCancel: () => leave(panel),
  });
  const selected = selectedText(interceptedDocuments());
  picking.show(selected);
  if (!selected) picking.startAt(document.activeElement);
  holdHover(interceptedDocuments());
  checkCodeState();
  styleThePage(picking.tool);
  return { panel, picking, selected };
}

function currentSession(): typeof session {
  const { panel } = state;
  if (session && session.panel !== panel) {
    session = undefined;
    styleThePage();
  }
  if (panel?.kind === 'picker') session ??= start(panel);
  return session;
}

subscribe(currentSession);
receivePageEvents((event) => currentSession()?.picking.handle(event));
onPageEvent(['scroll'], (event) => session?.picking.handle(event));

function toolButton(picking: Picking, tool: Tool): View {
  return html`<button class="button tool" aria-pressed=${picking.tool === tool} aria-keyshortcuts=${TOOLS.indexOf(tool) + 1}
    @click=${() => chooseTool(tool)}>
    ${kindIcon(tool)}${t(`kind.${tool}`)}
  </button>`;
}

function spokenName(element: Element | undefined): string {
  if (!element) return '';
  const words = element.ariaLabel ?? element.textContent.trim();
  return `${element.role ?? element.localName} ${words.slice(0, MAX_SPOKEN_LENGTH)}`;
}

export function view(): View {
  const current = currentSession();
  if (!current) return nothing;
  const { panel, picking, selected } = current;
  const isRepin = panel.repinId && picking.tool === 'element';
  return html`<div class="picker surface" role="group" aria-label=${t('picker.label')}>
    <p role="status">${t(isRepin ? 'picker.hint.repin' : `picker.hint.${picking.tool}`)}</p>
    <p class="spoken" aria-live="polite">${spokenName(picking.stepped)}</p>
    <div class="tools">
      ${TOOLS.map((tool) => toolButton(picking, tool))}
      <button class="button tool" @click=${() => pick(panel, wholePage())}>${kindIcon('page')}${t('kind.page')}</button>
    </div>
    ${selected ? html`<button class="button primary" @click=${() => pick(panel, selected)}>${t('picker.useSelection')}</button>` : nothing}
    <p class="keys">
      <span><kbd>↑</kbd><kbd>↓</kbd>${t('picker.keys.size')}</span>
      <span><kbd>←</kbd><kbd>→</kbd>${t('picker.keys.neighbour')}</span>
      <span><kbd>↵</kbd>${t('picker.keys.pick')}</span>
      <span><kbd>${t('picker.cancelKey')}</kbd>${t('action.cancel')}</span>
    </p>
  </div>`;
}
