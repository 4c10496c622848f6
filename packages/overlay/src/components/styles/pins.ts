import { PIN_SIZE } from '../../layout/markOf.ts';

export const pinStyles = `
.pin-window { position: fixed; inset: 0 }
.pins { position: fixed; top: 0; left: 0; will-change: transform }
.pin {
  position: absolute; top: 0; left: 0; display: grid; place-items: center; width: ${PIN_SIZE}px; height: ${PIN_SIZE}px;
  border: 2px solid var(--on-accent); border-radius: 50% 50% 50% 2px; background: var(--accent);
  box-shadow: 0 1px 3px #0004, 0 4px 10px #0002; color: var(--on-accent); font-size: 10px; font-weight: 700;
  pointer-events: auto; transform-origin: 0 100%; transition: transform var(--quick);
}
.pin:hover, .pin[aria-expanded=true] { transform: scale(1.12) }
.pin[data-below] { border-radius: 2px 50% 50%; transform-origin: 0 0 }
.pin:not(.closed, .cluster)::before { content: attr(data-initials) }
.pin.closed { background: var(--muted); color: var(--surface) }
.pin[data-anchor=moved] { border: 2px dashed var(--warn); background: var(--surface); color: var(--warn) }
.badge, .pin::after, .pin[data-anchor=moved] { color-scheme: light }
.pin[data-unread]::after { top: -4px; left: -4px }
.pin.cluster { background: var(--surface); color: var(--accent-text); border-color: var(--accent); font-size: 11px; box-shadow: 3px -3px 0 -1px var(--surface), 3px -3px 0 1px var(--accent), 0 4px 10px #0003 }
.pin[aria-expanded=true], .pin[data-spread] { z-index: 1 }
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
`;
