export const suggestStyles = `
.suggest-editor { padding: 0 12px 8px; font-size: var(--small) }
.suggest-editor > .button { padding: 0 8px; background: none; color: var(--muted) }
.suggest-editor > .button:hover { background: var(--sunken) }
.traits { display: grid; grid-template-columns: 1fr 1fr; gap: 4px; margin-top: 4px }
.traits .wide { grid-column: 1 / -1 }
.traits p { color: var(--bad) }
.trait { display: flex; align-items: center; gap: 6px; min-width: 0; padding-left: 8px; border-radius: 6px; background: var(--sunken) }
.trait label { flex: none; min-width: 48px; color: var(--muted) }
.traits .trait > :is(input, textarea) { width: 100%; min-width: 0; min-height: 28px; padding: 4px 4px 4px 0; outline: 0; font-size: inherit; text-overflow: ellipsis }
.traits textarea { max-height: 88px }
.trait:focus-within { box-shadow: inset 0 0 0 1.5px var(--accent-text) }
.trait[data-changed] label { color: var(--accent-text); font-weight: 600 }
.trait [aria-invalid=true] { color: var(--bad) }
.swatch {
  position: relative; display: inline-block; flex: none; width: 14px; height: 14px; border-radius: 4px;
  background: currentColor; box-shadow: inset 0 0 0 1px #8888; vertical-align: -3px;
}
.swatch input { position: absolute; inset: -5px; width: 24px; height: 24px; opacity: 0; cursor: pointer }
.swatch:has(:focus-visible) { outline: 2px solid var(--accent-text); outline-offset: 1px }
.suggestion { margin-top: 8px; padding: 4px 4px 8px 8px; border: 1px solid var(--line); border-radius: var(--radius); font-size: var(--small) }
.suggestion > div { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; min-height: 28px }
.suggestion .button { height: 24px; padding: 0 8px; border-radius: 6px }
.suggestion dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: 4px 12px; margin: 4px 0 0; color: var(--muted); overflow-wrap: anywhere }
.suggestion dd { margin: 0 }
.suggestion ins { color: var(--text); font-weight: 500; text-decoration: none }
.suggestion .swatch { margin-right: 4px }
@media (pointer: coarse) { .traits .trait > :is(input, textarea) { min-height: 36px; padding-top: 8px; padding-bottom: 8px; font-size: 16px } }
`;
