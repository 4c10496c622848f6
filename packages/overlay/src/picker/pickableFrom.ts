const CONTROLS = 'button,a[href],summary,select,[role=button],[role=tab],[role=menuitem],[role=option]';

/** What a person means by pointing here: the button rather than its label, the icon rather than a stroke of it. */
export function pickableFrom(pointedAt: Element): Element {
  return pointedAt.closest(CONTROLS) ?? pointedAt.closest('svg') ?? pointedAt;
}
