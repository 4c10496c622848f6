export const threadStyles = `
.thread { min-height: 200px }
.thread header { gap: 4px }
.thread > .scroll { flex-grow: 1; padding-top: 4px; outline-offset: -2px }
.context { display: flex; align-items: center; gap: 8px; padding: 0 16px 10px; font-size: var(--small) }
.context .target { flex: 1 }
.context .status { flex: none }
.context .square { margin: -4px -8px -4px auto }
.entry { display: grid; grid-template-columns: 24px minmax(0, 1fr); gap: 8px; padding: 8px 16px }
.plus-one {
  display: flex; align-items: center; gap: 4px; height: 24px; margin-top: 6px; padding: 0 8px; border-radius: 12px;
  box-shadow: inset 0 0 0 1px var(--line); color: var(--muted); font-size: var(--small); font-weight: 500;
}
.plus-one svg { width: 14px; height: 14px }
.plus-one:hover { background: var(--sunken) }
.plus-one[aria-pressed=true] { box-shadow: inset 0 0 0 1px; color: var(--accent-text) }
.plus-one[aria-pressed=true] svg { fill: color-mix(in srgb, currentColor 30%, transparent) }

.markdown { overflow-wrap: anywhere; white-space: pre-line }
.markdown :is(p, ol, ul, pre, blockquote, table, hr) { margin: 0 }
.markdown :is(p, ol, ul, pre, blockquote, table, hr):not(:first-child) { margin-top: 8px }
.thread .markdown li > :is(ol, ul) { margin-top: 0 }
.markdown ul { padding-inline-start: 20px; list-style: disc }
.markdown ol { padding-inline-start: 20px; list-style: decimal }
.markdown blockquote { padding-left: 8px; border-left: 2px solid var(--line); color: var(--muted) }
.markdown :is(code, pre) { padding: 1px 4px; border-radius: 4px; background: var(--sunken); font: 12px/18px ui-monospace, monospace }
.markdown pre { padding: 8px }
.markdown table { border-collapse: collapse; font-size: var(--small) }
.markdown :is(th, td) { padding: 2px 6px; border: 1px solid var(--line); text-align: start }
.markdown hr { border: 0; border-top: 1px solid var(--line) }
.markdown a, .mention { color: var(--accent-text) }
.mention { font-weight: 600 }
.picture { display: block; width: fit-content; cursor: zoom-in }
.picture img { display: block; max-width: 100%; max-height: 200px; border: 1px solid var(--line); border-radius: var(--radius) }

.overflow { position: relative; display: flex }
.overflow > button svg { stroke-width: 2 }
.menu, .copied { position: absolute; top: calc(100% + 4px); right: 0; z-index: 1; border-radius: var(--radius) }
.menu { display: grid; width: max-content; padding: 4px; background: var(--surface); box-shadow: var(--shadow) }
.thread .menu .button { justify-content: flex-start; gap: 8px; height: 32px; font-weight: 400; outline-offset: -2px }
.menu svg { color: var(--muted) }
.copied { display: flex; align-items: center; gap: 4px; padding: 4px 8px; background: var(--text); color: var(--surface); white-space: nowrap }
.notice label { flex: 1; min-width: 0 }
.uncopied { max-height: 72px; margin-top: 4px; padding: 4px; border-radius: 4px; background: var(--surface) }
.button.danger { background: var(--bad); color: var(--surface) }
.editor .segments { width: fit-content; margin: 0 12px }
.editor .actions { padding: 12px }

.review { margin: 4px 12px 0; padding: 12px; border-radius: var(--radius-large); background: var(--sunken) }
.review .actions { flex-wrap: wrap; justify-content: flex-start; margin-top: 8px }
.review .record { padding: 0; color: var(--muted); font-size: var(--small) }
.review .record:hover { color: var(--text) }
.review label { display: grid; gap: 4px; width: 100%; font-size: var(--small); font-weight: 500 }
.fix { display: flex; gap: 6px; margin-top: 4px; color: var(--tone); font-size: var(--small); line-height: 16px }
.review:has(.fix[data-tone=warn]) .primary { background: var(--surface); box-shadow: inset 0 0 0 1px var(--line); color: var(--text) }
.fix[data-tone=warn] .button { background: var(--accent); box-shadow: none; color: var(--on-accent) }
.fix p + * { margin-top: 6px }
.reopens { display: flex; align-items: center; justify-content: space-between; margin: 4px 16px -8px 24px }
`;
