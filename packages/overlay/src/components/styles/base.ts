import { PIN_SIZE } from '../../layout/markOf.ts';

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
.toolbar .button { height: 32px }
.divider { width: 1px; height: 16px; margin: 0 4px; background: var(--line) }
.count {
  min-width: 20px; padding: 0 6px; border-radius: 10px; font-size: 11px; font-weight: 600;
  background: color-mix(in srgb, var(--accent) 16%, transparent); color: var(--accent-text);
}
.version { max-width: 160px; color: var(--tone) }
.sync { color: var(--muted) }
.sync svg { color: var(--tone) }

.pin {
  position: fixed; top: 0; left: 0; display: grid; place-items: center; width: ${PIN_SIZE}px; height: ${PIN_SIZE}px;
  border: 2px solid var(--on-accent); border-radius: 50% 50% 50% 2px; background: var(--accent);
  box-shadow: 0 1px 3px #0004, 0 4px 10px #0002; color: var(--on-accent); font-size: 10px; font-weight: 700;
  pointer-events: auto; transform-origin: 0 100%; transition: transform var(--quick);
}
.pin:hover, .pin[aria-expanded=true] { transform: scale(1.12) }
.pin[data-below] { border-radius: 2px 50% 50%; transform-origin: 0 0 }
.pin.closed { background: var(--muted); color: var(--surface) }
.pin[data-anchor=moved] { border: 2px dashed var(--warn); background: var(--surface); color: var(--warn) }
.badge {
  position: absolute; top: -8px; right: -8px; padding: 2px; border-radius: 50%;
  background: var(--surface); box-shadow: 0 1px 3px #0005; color: var(--tone);
}
.badge svg { display: block; width: 12px; height: 12px; stroke-width: 2 }
.outline {
  position: fixed; top: 0; left: 0; border-radius: 4px; outline: 2px solid var(--accent); outline-offset: 2px;
  background: color-mix(in srgb, var(--accent) 7%, transparent);
}
.outline[data-kind=area] { border-radius: 0; outline-style: dashed; outline-offset: 0 }
.outline[data-kind=gap] {
  border-radius: 0; outline-width: 1px; outline-offset: 0;
  background: repeating-linear-gradient(-45deg, color-mix(in srgb, var(--accent) 35%, transparent) 0 2px, #0000 0 6px);
}
.hint {
  position: fixed; right: 16px; bottom: 64px; display: flex; align-items: center; gap: 8px; padding: 6px 12px;
  border-radius: var(--radius); background: var(--text); color: var(--surface); font-weight: 500;
}

@media (max-width: 480px) { .optional { display: none } }
@media (prefers-reduced-motion: reduce) { * { animation: none !important; transition: none !important } }
@media print { .layer { display: none } }
`;
