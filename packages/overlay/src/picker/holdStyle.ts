/** Overrides an element's style with no change to the app's DOM, by an animation that has ended. Returns the way back. */
export function holdStyle(element: Element, style: Record<string, string>): () => void {
  const animation = element.animate([style, style], { fill: 'forwards' });
  // Or the browser would drop it once a later one covers the same properties.
  animation.persist();
  return () => animation.cancel();
}
