<template>
  <header class="marquee">
    <RouterLink to="/">The Lantern</RouterLink>
    <span id="opening-hours">Doors and bar open at 17:00</span>
  </header>
  <main>
    <RouterView />
  </main>
</template>

<style>
:root {
  color-scheme: dark;
  --glow: #ffc15e;
  --dim: #a79fb3;
  --velvet: #2b2436;
  background: #15111c;
  color: #f4effa;
  font-family: system-ui, sans-serif;
}
body { margin: 0; }
main { max-width: 1080px; margin: auto; padding: 32px 24px 96px; }
h1 { margin: 16px 0 28px; font-size: 40px; letter-spacing: -0.02em; }
.marquee {
  display: flex; flex-wrap: wrap; gap: 8px; justify-content: space-between; padding: 22px 32px; border-bottom: 4px dotted #ffc15e55; color: var(--dim);
  a { color: var(--glow); font-weight: 700; letter-spacing: 0.24em; text-decoration: none; text-transform: uppercase; }
}
.ticket-button {
  display: inline-block; padding: 10px 16px; border: 0; border-radius: 6px; background: var(--glow); color: #241703; font: 600 15px system-ui, sans-serif; text-decoration: none; cursor: pointer;
  &:disabled { background: var(--velvet); color: var(--dim); cursor: default; }
}
</style>
