/**
 * Runs in the page. Finds what is cut off or off the screen, and a panel that hides what it is about.
 * @returns {string[]}
 */
export function layoutFaults() {
  const root = document.querySelector('margo-overlay')?.shadowRoot;
  if (!root) return ['there is no overlay'];
  const faults = [];
  for (const surface of root.querySelectorAll('.surface')) {
    const { left, top, right, bottom } = surface.getBoundingClientRect();
    if (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight)
      faults.push(`off the screen: ${surface.className}`);
    for (const part of [
      surface,
      ...surface.querySelectorAll('header, .scroll, .button, .status, .segments'),
    ]) {
      // One pixel is rounding.
      if (part.scrollWidth > part.clientWidth + 1)
        faults.push(`too wide: ${part.className || part.localName}`);
    }
  }
  const panel = root.querySelector('.floating')?.getBoundingClientRect();
  const place = root.querySelector('.outline:not([hidden])')?.getBoundingClientRect();
  const overlapsAcross = panel && place && panel.left < place.right && place.left < panel.right;
  if (overlapsAcross && panel.top < place.bottom && place.top < panel.bottom)
    faults.push('the panel covers its element');
  return faults;
}
