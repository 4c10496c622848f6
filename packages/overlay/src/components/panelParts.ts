import type { Target } from '@margo/core/shared';
import { kindOf } from '../anchor/kinds/place.ts';
import { host, layer } from '../host/host.ts';
import { onPageEvent } from '../host/pageRoots.ts';
import { t } from '../locales/t.ts';
import { closePanel } from '../state/panels.ts';
import type { Failure } from '../state/Submission.ts';
import { state, update } from '../state/store.ts';
import { html, nothing, type View } from './html.ts';
import { type IconName, icon } from './icon.ts';
import { kindIcon } from './kindIcon.ts';
import { whenCreated } from './whenCreated.ts';

// The composer stays: people look around the app while they write.
onPageEvent(['pointerdown'], (event) => {
  const kind = state.panel?.kind;
  if (event.target !== host && (kind === 'thread' || kind === 'sharing')) closePanel();
});

/** Unlike the attribute, this works each time that the element appears. */
export const autofocus = whenCreated((element) => element.focus({ preventScroll: true }));

/** Moves the focus within the open panel, once what has just changed is drawn. */
export function focusOn(selector: string): void {
  update();
  queueMicrotask(() =>
    layer.querySelector<HTMLElement>(`.panel ${selector}`)?.focus({ preventScroll: true }),
  );
}

export function iconButton(name: IconName, label: string, onClick: () => unknown): View {
  return html`<button class="button square" aria-label=${label} title=${label} @click=${onClick}>${icon(name)}</button>`;
}

export function closeButton(): View {
  return iconButton('close', t('action.close'), closePanel);
}

function elementName({ text, role, selector }: Partial<Target> = {}): string {
  return text || role || selector || '';
}

export function targetName(target: Target): string {
  const { textAnchor, gapAnchor } = target;
  const name = elementName(target);
  switch (kindOf(target)) {
    case 'text':
      return t('target.text', { phrase: textAnchor?.phrase ?? '' });
    case 'gap':
      return t('target.gap', {
        first: elementName(gapAnchor?.first),
        second: elementName(gapAnchor?.second),
      });
    case 'area':
      return target.text ? t('target.area', { name }) : t('kind.area');
    case 'page':
      return t('kind.page');
    default:
      return name || target.url;
  }
}

export function targetLabel(target: Target): View {
  const name = targetName(target);
  return html`<span class="target" title=${name}>${kindIcon(kindOf(target))}<span class="clip">${name}</span></span>`;
}

/** The one place for a developer's words. */
export function details(lines: (string | null | undefined)[]): View {
  const text = lines.filter(Boolean).join('\n');
  return text ? html`<details><summary>${t('details')}</summary><pre>${text}</pre></details>` : nothing;
}

export function failureNotice(failure: Failure | undefined): View {
  if (!failure) return nothing;
  return html`<div class="notice" data-tone="bad" role="alert">
    ${icon('warning')}
    <div>${t(`failure.${failure.kind}`)}${details(failure.kind === 'refused' ? [failure.message] : [])}</div>
  </div>`;
}
