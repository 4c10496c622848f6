type Scheme = 'light' | 'dark';

/** From 0 to 1, roughly. Nothing for a colour that is mostly see-through. */
function lightnessOf(colour: string): number | undefined {
  const [first = 0, second = 0, third = 0, alpha = 1] = (colour.match(/(?<!\w)[\d.]+/g) ?? [0, 0, 0, 0]).map(
    Number,
  );
  if (alpha < 0.5) return undefined;
  if (colour.startsWith('ok')) return first;
  if (/^(lab|lch)/.test(colour)) return first / 100;
  return (first + second + third) / 3 / (colour.startsWith('rgb') ? 255 : 1);
}

function shownScheme(view: Window, preferred: Scheme): Scheme {
  const { body, documentElement } = view.document;
  for (const element of [body ?? documentElement, documentElement]) {
    const lightness = lightnessOf(view.getComputedStyle(element).backgroundColor);
    if (lightness !== undefined) return lightness < 0.5 ? 'dark' : 'light';
  }
  // With no background of its own the page shows the browser's, which is dark only if the page allows that.
  const allowed = view.getComputedStyle(documentElement).colorScheme;
  if (!allowed.includes('dark')) return 'light';
  return allowed.includes('light') ? preferred : 'dark';
}

/** The scheme that the browser asks for and, as many apps have their own switch, the page's where it differs. */
export function schemesOf(view: Window): { colorScheme: Scheme; pageScheme?: Scheme } {
  const colorScheme = view.matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const pageScheme = shownScheme(view, colorScheme);
  return { colorScheme, ...(pageScheme !== colorScheme && { pageScheme }) };
}
