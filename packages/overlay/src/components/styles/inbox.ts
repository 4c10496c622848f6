export const inboxStyles = `
.panel.inbox { width: min(384px, 100vw - 32px); height: 640px; max-height: calc(100dvh - 88px) }
.panel.inbox > .scroll { flex: 1 1 0; min-height: 96px; padding-bottom: 8px; scroll-padding-top: 32px }
.inbox .empty { padding-top: 72px }
.inbox-controls { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; padding: 0 12px 8px; font-size: var(--small) }
.inbox-controls > div { display: flex; flex-wrap: wrap; align-items: center; gap: 4px }
.inbox-controls .button { margin-left: auto; padding: 0 8px; color: var(--muted) }
.inbox-controls b { color: var(--accent-text); font-weight: 600 }
.search { display: flex; align-items: center; gap: 8px; padding: 0 8px; border: 1px solid var(--line); border-radius: var(--radius); color: var(--muted) }
.search:focus-within { border-color: var(--accent-text); box-shadow: 0 0 0 .5px var(--accent-text) }
.search input { flex: 1; min-width: 0; height: 30px; outline: 0; color: var(--text); font: var(--font); appearance: none }
.chip {
  position: relative; display: flex; align-items: center; gap: 2px; max-width: 160px; height: 26px; padding: 0 4px 0 8px;
  border-radius: 6px; box-shadow: inset 0 0 0 1px var(--line); color: var(--muted); font-weight: 500;
}
.chip svg, .group svg, .facts svg { width: 14px; height: 14px }
.chip select { position: absolute; inset: 0; width: 100%; opacity: 0; background: var(--surface); color: var(--text); font: inherit; cursor: pointer }
.chip:has(:focus-visible) { outline: 2px solid var(--accent-text) }
.chip[data-chosen] { background: color-mix(in srgb, var(--accent) 12%, transparent); box-shadow: none; color: var(--accent-text) }
.group { position: sticky; top: 0; z-index: 1; background: var(--surface); color: var(--muted); font-size: var(--small); font-weight: 500 }
.group button { display: flex; align-items: center; gap: 6px; width: 100%; height: 32px; padding: 0 16px 0 12px; border-radius: var(--radius); outline-offset: -2px }
.group button:hover { color: var(--text) }
.group .clip { margin-right: auto }
.group svg { transition: rotate var(--quick) }
.group [aria-expanded=false] svg { rotate: -90deg }
.inbox h4 { margin: 0; padding: 8px 16px 4px 52px; color: var(--muted); font-size: var(--small); font-weight: 500 }
.inbox ul { padding: 0 4px }
.inbox li { position: relative; border-radius: var(--radius) }
.inbox li:hover { background: var(--sunken) }
.inbox li:has(:checked) { background: color-mix(in srgb, var(--accent) 8%, transparent) }
.row { display: grid; grid-template-columns: 24px minmax(0, 1fr); gap: 8px; width: 100%; padding: 8px 12px 8px 16px; border-radius: var(--radius); outline-offset: -2px; text-align: left }
.row time { margin-left: auto }
.unread-mark { position: absolute; top: 17px; left: 5px; width: 6px; height: 6px; border-radius: 50%; background: var(--accent-text) }
.row:has(.unread-mark) .excerpt { font-weight: 500 }
.excerpt { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; min-height: 20px; overflow: hidden; overflow-wrap: anywhere }
.facts { display: flex; flex-wrap: wrap; gap: 0 12px; margin-top: 4px; color: var(--muted); font-size: var(--small) }
.facts .status { gap: 4px }
.tick { display: grid; flex: none; place-content: center; width: 28px; height: 28px; border-radius: 8px; outline-offset: -3px; appearance: none; cursor: pointer }
.tick::before, .tick::after { content: ''; grid-area: 1 / 1; width: 16px; height: 16px }
.tick::before { border: 1.5px solid var(--muted); border-radius: 4px }
.tick:is(:checked, :indeterminate)::before { border: 0; background: var(--accent) }
.tick:is(:checked, :indeterminate)::after { background: var(--on-accent); clip-path: inset(7px 4px) }
.tick:checked::after { clip-path: path('M3.5 8.5l1-1 2 2 5-5 1 1-6 6Z') }
li > .tick { position: absolute; top: 38px; left: 14px; opacity: 0; transition: opacity var(--quick) }
li:is(:hover, :focus-within) > .tick, .inbox:has(.bulk .tick) .tick { opacity: 1 }
.bulk { display: flex; align-items: center; gap: 4px; padding: 8px 8px 8px 18px; border-top: 1px solid var(--line); font-weight: 500 }
.bulk > span { flex: 1; min-width: 0 }
.bulk > svg { margin: 0 6px; color: var(--tone) }
.button.more { display: flex; margin: 4px auto; color: var(--accent-text) }
.switch { display: flex; align-items: center; gap: 8px; color: var(--muted); font-size: var(--small); cursor: pointer }
.switch input {
  width: 28px; height: 16px; border-radius: 8px; appearance: none; cursor: pointer; transition: background var(--quick);
  background: radial-gradient(circle, var(--on-accent) 5.5px, transparent 6.5px) 0 / 16px no-repeat
    color-mix(in srgb, var(--muted) 55%, transparent);
}
.switch :checked { background-color: var(--accent); background-position: 100% }
@media (hover: none) { li > .tick { opacity: 1 } }
@media (pointer: coarse) {
  .search input { height: 38px; font-size: 16px }
  .group button { height: 40px }
  .chip, .inbox .button { height: 36px }
  li > .tick { top: 32px; left: 8px; width: 40px; height: 40px }
}
`;
