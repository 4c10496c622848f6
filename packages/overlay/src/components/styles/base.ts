/** What shows before any panel opens. Important rules on `:host` outrank even the app's important ones. */
export const baseStyles = `
:host { all: initial !important; display: contents !important }
:host::before, :host::after { content: none !important }
*, ::before, ::after { box-sizing: border-box }
[hidden] { display: none !important }
.layer {
  position: fixed; inset: 0; z-index: 2147483647; width: auto; height: auto; margin: 0; padding: 0; border: 0;
  overflow: visible; background: none; pointer-events: none; direction: ltr;
  color: var(--text); font: var(--font); -webkit-font-smoothing: antialiased;
}
h2, h3, p, ol, ul, pre { margin: 0; padding: 0; list-style: none }
button, input, textarea { margin: 0; padding: 0; border: 0; background: none; color: inherit; font: inherit }
button { cursor: pointer }
:focus-visible { outline: 2px solid var(--accent-text); outline-offset: 1px }
svg {
  flex: none; width: 16px; height: 16px; fill: none;
  stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round;
}
.clip { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.surface {
  position: fixed; right: 16px; border-radius: var(--radius-large);
  background: var(--surface); box-shadow: var(--shadow); pointer-events: auto;
}
.button {
  display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 6px; height: 28px;
  padding: 0 10px; border-radius: var(--radius); font-weight: 500; white-space: nowrap;
  transition: background var(--quick);
}
.button:hover, .button[aria-expanded=true] { background: var(--sunken) }
.button.primary, .button[aria-pressed=true] { background: var(--accent); color: var(--on-accent) }
.button[aria-disabled=true] { opacity: .45; cursor: default }

.toolbar { bottom: 16px; display: flex; align-items: center; gap: 2px; padding: 4px; user-select: none }
.toolbar .button { position: relative; height: 32px }
.toolbar .icon { width: 32px; padding: 0; color: var(--muted) }
.toolbar .icon[aria-pressed=true] { background: var(--sunken); color: var(--text) }
.toolbar .grip { width: 24px; cursor: grab; touch-action: none }
.grip svg { stroke-width: 2 }
.toolbar[data-collapsed] > :not(.fold) { display: none }
.toolbar[data-collapsed] .fold { width: auto; padding: 0 8px; color: var(--text); touch-action: none }
[data-dock$=left] .toolbar:not([data-collapsed]) .fold svg { scale: -1 1 }
[data-unread]::after {
  content: ''; position: absolute; top: 2px; left: 18px; width: 11px; height: 11px; border: 2px solid var(--surface);
  border-radius: 50%; background: var(--unread);
}
.divider { width: 1px; height: 16px; margin: 0 4px; background: var(--line) }
.count {
  min-width: 20px; padding: 0 6px; border-radius: 10px; font-size: 11px; font-weight: 600;
  background: color-mix(in srgb, var(--accent) 16%, transparent); color: var(--accent-text);
}
.count::before { content: attr(data-count) }
.version { max-width: 160px; color: var(--tone) }
.sync { color: var(--muted) }
.sync svg { color: var(--tone) }

.hint {
  position: fixed; right: 16px; bottom: var(--above-toolbar); padding: 6px 12px;
  border-radius: var(--radius); background: var(--text); color: var(--surface); font-weight: 500;
}

/* Panels open on the toolbar's side. */
.panels > .surface:not(.floating) { bottom: var(--above-toolbar) }
[data-dock$=left] :is(.toolbar, .hint, .panels > .surface:not(.floating)) { right: auto; left: 16px }
[data-dock^=top] :is(.hint, .panels > .surface:not(.floating)) { top: var(--above-toolbar); bottom: auto }
[data-dock^=top] .toolbar { top: 16px; bottom: auto }

@media (pointer: coarse) {
  .layer { --above-toolbar: 72px }
  .button { min-height: 40px; min-width: 40px }
  .toolbar { gap: 0 }
  .toolbar .grip { min-width: 28px }
  .toolbar [data-unread]::after { top: 6px }
}
@media (max-width: 720px) { .optional, .version[data-tone=quiet], .divider { display: none } }
@media (max-width: 400px) { .inbox .label, .toolbar:has(.version[data-tone=warn]) .label { display: none } }
@media (prefers-reduced-motion: reduce) { * { animation: none !important; transition: none !important } }
@media print { .layer { display: none } }
`;
