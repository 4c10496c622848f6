/** Every colour, radius and shadow. They are set inside the shadow root, where the app's variables cannot win. */
export const tokens = `
.layer {
  color-scheme: light dark;
  --surface: light-dark(#fff, #1d1e23);
  --sunken: light-dark(#f3f3f6, #2a2b32);
  --raised: light-dark(#fff, #41434d);
  --line: light-dark(#e4e4e9, #363740);
  --text: light-dark(#1a1b20, #f0f0f3);
  --muted: light-dark(#62646f, #a4a6b2);
  --accent: light-dark(#5b4be0, #6c5ce9);
  --accent-text: light-dark(#5241d6, #b0a7ff);
  --on-accent: #fff;
  --good: light-dark(#15783f, #5bd08c);
  --warn: light-dark(#935400, #f2b655);
  --bad: light-dark(#c02a30, #ff9090);
  --unread: light-dark(#e5484d, #ff7377);
  --shade: light-dark(#14142b1f, #0007);
  --shadow: 0 0 0 1px var(--line), 0 2px 4px -2px var(--shade), 0 12px 32px -4px var(--shade);
  --radius: 8px;
  --radius-large: 12px;
  --font: 13px/20px -apple-system, BlinkMacSystemFont, "Segoe UI", Inter, system-ui, sans-serif;
  --small: 12px;
  --above-toolbar: 64px;
  --quick: 120ms ease-out;
}
.layer[data-theme=light] { color-scheme: light }
.layer[data-theme=dark] { color-scheme: dark }
[data-tone=quiet], [data-status=open], [data-status=wontfix] { --tone: var(--muted) }
[data-tone=accent], [data-status=ready-for-review] { --tone: var(--accent-text) }
[data-tone=good], [data-status=resolved] { --tone: var(--good) }
[data-tone=warn], [data-status=in-progress] { --tone: var(--warn) }
[data-tone=bad], [data-status=blocked] { --tone: var(--bad) }
`;
