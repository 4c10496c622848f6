export const settingsStyles = `
.panel.settings { width: min(304px, 100vw - 32px) }
.setting { display: flex; align-items: center; justify-content: space-between; gap: 12px; padding: 6px 16px }
.setting select {
  min-width: 0; height: 28px; padding: 0 4px; border: 0; border-radius: var(--radius);
  background: var(--sunken); color: inherit; font: inherit;
}
.settings > .button { margin: 8px 16px 16px }
@media (pointer: coarse) { .setting select { height: 40px } .setting .segments label { padding-block: 8px } }
`;
