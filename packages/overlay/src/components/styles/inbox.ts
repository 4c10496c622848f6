export const inboxStyles = `
.panel.inbox { width: min(384px, 100vw - 32px); max-height: min(680px, 100dvh - 80px) }
.inbox .scroll { padding-bottom: 8px }
.group {
  position: sticky; top: 0; display: flex; justify-content: space-between; gap: 8px; padding: 12px 16px 4px;
  background: var(--surface); color: var(--muted); font-size: var(--small); font-weight: 500;
}
.inbox ul { padding: 0 8px }
.entry.row { width: 100%; padding: 8px; border-radius: var(--radius); outline-offset: -2px; text-align: left }
.row:hover { background: var(--sunken) }
.row time { margin-left: auto }
.excerpt { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; overflow-wrap: anywhere }
.facts { display: flex; flex-wrap: wrap; gap: 0 12px; margin-top: 4px; color: var(--muted); font-size: var(--small) }
.facts .status { gap: 4px }
.facts svg { width: 14px; height: 14px }
.button.more { display: flex; margin: 8px auto 0 }
.switch { display: flex; align-items: center; gap: 8px; color: var(--muted); font-size: var(--small); cursor: pointer }
.switch input {
  width: 28px; height: 16px; border-radius: 8px; appearance: none; cursor: pointer; transition: background var(--quick);
  background: radial-gradient(circle, var(--on-accent) 5.5px, transparent 6.5px) 0 / 16px no-repeat
    color-mix(in srgb, var(--muted) 55%, transparent);
}
.switch :checked { background-color: var(--accent); background-position: 100% }
`;
