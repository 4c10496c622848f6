export const helpStyles = `
.panel.help { max-height: calc(100dvh - 88px) }
.help .scroll { padding: 0 16px 12px; outline-offset: -2px }
.help h3 { padding: 12px 0 4px; color: var(--muted); font-size: var(--small); font-weight: 500 }
.help li { display: flex; align-items: center; gap: 4px; min-height: 28px }
.help li span { flex: 1 }
.help kbd {
  min-width: 20px; padding: 0 5px; border-radius: 4px; background: var(--sunken); box-shadow: 0 1px var(--line);
  font: inherit; font-size: 11px; font-weight: 500; text-align: center;
}
`;
