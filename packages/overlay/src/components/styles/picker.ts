/** Only the buttons take the pointer, so that as little as possible of the page is out of reach. */
export const pickerStyles = `
.picker {
  display: grid; gap: 4px; width: min(340px, 100vw - 32px); padding: 8px 4px; user-select: none;
}
.picker.surface { pointer-events: none }
.picker .button { pointer-events: auto }
.picker p { padding: 0 8px; font-weight: 500 }
.picker .spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
.tools { display: flex; gap: 2px }
.button.tool { flex: 1 1 auto; flex-direction: column; gap: 0; height: 48px; padding: 4px 8px 0; color: var(--muted); font-size: var(--small) }
.button.tool[aria-pressed=true] { background: color-mix(in srgb, var(--accent) 14%, transparent); color: var(--accent-text) }
.picker .keys { display: grid; grid-template-columns: auto auto; gap: 2px 8px; color: var(--muted); font-size: var(--small); font-weight: 400 }
kbd { margin-right: 4px; padding: 0 4px; border: 1px solid var(--line); border-radius: 4px; font: inherit; font-size: 11px }
@media (hover: none) and (pointer: coarse) { .picker .keys { display: none } }
`;
