export const panelStyles = `
.panel {
  display: flex; flex-direction: column; width: min(352px, 100vw - 32px);
  max-height: min(560px, 100dvh - 80px); overflow: hidden auto; overscroll-behavior: contain; outline: 0;
  animation: appear var(--quick);
}
@keyframes appear { from { opacity: 0 } }
.panel.floating { inset: 0 auto auto 0; width: min(352px, 100vw - 24px) }
@media (max-width: 480px) { .panel.floating { max-height: max(320px, 100dvh - 200px) } }
.panel > * { flex: none }
.panel > .scroll { flex: 0 1 auto; min-height: 48px; overflow-y: auto; overscroll-behavior: contain; scrollbar-width: thin }
header { display: flex; align-items: center; gap: 8px; padding: 8px 8px 8px 16px }
header:has(> .square:first-child) { padding-left: 8px }
header > :is(h2, .status, .target) { flex: 1 }
header > svg { color: var(--tone) }
.ruled { border-bottom: 1px solid var(--line) }
h2, h3, strong { font-size: inherit; font-weight: 600 }
.muted, .caption, time, .target, summary { color: var(--muted); font-size: var(--small) }
.square { width: 28px; padding: 0; color: var(--muted) }
.outlined { background: var(--surface); box-shadow: inset 0 0 0 1px var(--line); color: var(--text) }
.actions { display: flex; justify-content: flex-end; gap: 8px }
.target, .status { display: inline-flex; align-items: center; gap: 6px; min-width: 0 }
.status { color: var(--tone); font-weight: 500; white-space: nowrap }
.target svg { width: 14px; height: 14px }
.tag { flex: none; padding: 0 6px; border-radius: 4px; background: var(--sunken); color: var(--muted); font-size: 11px; font-weight: 500; line-height: 18px }
.text { white-space: pre-wrap; overflow-wrap: anywhere }
.empty { display: grid; justify-items: center; gap: 4px; padding: 40px 24px; color: var(--muted); text-align: center }
.empty svg { width: 28px; height: 28px; margin-bottom: 4px; stroke-width: 1 }
.empty h3 { color: var(--text) }
.prose { display: grid; gap: 8px; padding: 0 16px 12px 40px; color: var(--muted) }
.prose .actions, .notice .actions { flex-wrap: wrap; justify-content: flex-start; margin-top: 4px }

.notice {
  display: flex; align-items: flex-start; gap: 8px; margin: 8px; padding: 8px; border-radius: var(--radius);
  background: color-mix(in srgb, var(--tone, var(--muted)) 10%, transparent); font-size: var(--small); line-height: 18px;
}
.notice > svg { margin-top: 1px; color: var(--tone) }
.notice > div { flex: 1; min-width: 0; overflow-wrap: anywhere }
summary { width: fit-content; cursor: pointer }
pre { margin-top: 4px; font: 11px/16px ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere }

textarea { display: block; width: 100%; max-height: 200px; resize: none; field-sizing: content }
textarea:focus-visible { outline: 0 }
::placeholder { color: var(--muted) }
footer { display: flex; align-items: center; justify-content: space-between; padding: 0 12px }
.caption { padding: 6px 16px 10px }
.segments { display: flex; padding: 2px; border-radius: var(--radius); background: var(--sunken) }
.segments label { position: relative; padding: 2px 10px; border-radius: 6px; color: var(--muted); font-size: var(--small); font-weight: 500 }
.segments input { position: absolute; inset: 0; width: 100%; height: 100%; border-radius: inherit; appearance: none; cursor: pointer }
.segments label:has(:checked) { background: var(--raised); box-shadow: 0 1px 2px var(--shade); color: var(--text) }
.identity { display: grid; gap: 12px; padding: 12px 16px 16px; border-top: 1px solid var(--line) }
.identity label { display: grid; gap: 4px; font-size: var(--small); font-weight: 500 }
:is(.identity, .review) input { min-width: 0; background: var(--surface); height: 32px; padding: 0 8px; border: 1px solid var(--line); border-radius: var(--radius); font: var(--font) }

.avatar {
  display: grid; place-items: center; width: 24px; height: 24px; border-radius: 50%; font-size: 10px; font-weight: 700;
  background: color-mix(in srgb, var(--accent) 16%, transparent); color: var(--accent-text);
}
.avatar.agent { border-radius: 6px; background: var(--text); color: var(--surface) }
.avatar svg { width: 14px; height: 14px; fill: currentColor; stroke-width: .5 }
.byline { display: flex; align-items: center; gap: 6px; height: 24px }
time { flex: none }

@media (pointer: coarse) {
  .panel .button { min-width: 36px; min-height: 36px }
  .segments label { padding-block: 6px }
  /* Below this size, iOS zooms the page when a field gets the focus. */
  .panel :is(textarea, input:not([type=file])) { font-size: 16px }
}
`;
