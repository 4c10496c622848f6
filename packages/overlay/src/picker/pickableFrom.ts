const CONTROLS = 'button,a[href],summary,select,[role=button],[role=tab],[role=menuitem],[role=option]';

/** An icon that is a web component has its button outside its shadow root. */
function controlAround(element: Element | undefined): Element | undefined {
  return element && (element.closest(CONTROLS) ?? controlAround((element.getRootNode() as ShadowRoot).host));
}

/** What a person means by pointing here: the button rather than its label, the icon rather than a stroke of it. */
export function pickableFrom(pointedAt: Element): Element {
  return controlAround(pointedAt) ?? pointedAt.closest('svg') ?? pointedAt;
}
