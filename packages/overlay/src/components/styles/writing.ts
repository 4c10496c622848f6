export const writingStyles = `
.panel[data-dropping] { outline: 2px dashed var(--accent-text); outline-offset: -6px }
.composer header { padding-bottom: 0 }
.composer > textarea { min-height: 72px; padding: 8px 16px; font-size: 14px }
.composer > :is(.tray, #mentions) { margin: 0 12px 8px }
.composer footer { flex-wrap: wrap; gap: 4px }
.kept-suggestion { margin: 0 12px 8px }
.send-tools { display: flex; gap: 4px; margin-left: auto }
.attach { position: relative }
.attach input { position: absolute; inset: 0; width: 100%; opacity: 0; font-size: 0; cursor: pointer }
.attach:has(:focus-visible) { outline: 2px solid var(--accent-text) }
.reply {
  display: flex; flex-wrap: wrap; align-items: flex-end; gap: 4px; margin: 8px 12px 12px; padding: 4px;
  border: 1px solid var(--line); border-radius: var(--radius-large);
}
.reply:focus-within { border-color: var(--accent-text) }
.reply textarea { flex: 1; min-width: 0; padding: 4px 0 4px 8px; align-self: center }
.reply > :is(.tray, #mentions, .notice) { order: 1; width: 100%; margin: 0 }
.reply .tray { padding: 4px 8px }

#mentions { padding-top: 4px; border-top: 1px solid var(--line) }
#mentions li { display: flex; align-items: center; gap: 8px; padding: 4px 8px; border-radius: var(--radius); cursor: pointer }
#mentions .avatar { flex: none }
#mentions :is(li:hover, [aria-selected=true]) { background: var(--sunken) }

.tray { display: flex; flex-wrap: wrap; gap: 8px }
.thumbnail { position: relative; width: 56px; height: 56px; border-radius: var(--radius); background: var(--sunken); outline: 1px solid var(--line) }
.thumbnail :is(canvas, img) { width: 100%; height: 100%; border-radius: inherit; object-fit: cover }
.thumbnail button {
  position: absolute; top: -6px; right: -6px; display: grid; place-items: center; width: 24px; height: 24px;
  border: 3px solid var(--surface); border-radius: 50%; background: var(--text); color: var(--surface);
}
.thumbnail svg { width: 12px; height: 12px }
@media (pointer: coarse) { #mentions li { padding: 8px } .composer > textarea { min-height: 56px } .composer .trait { gap: 4px } }
`;
