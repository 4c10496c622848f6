const CONTROLS = 'button,a[href],summary,select,[role=button],[role=tab],[role=menuitem],[role=option]';

/** A larger drawing is a chart or a map, whose shapes mean something each. */
const MAX_ICON_SIZE = 64;

function iconAround(element: Element): Element | undefined {
  const drawing = element.closest('svg');
  const { width = 0, height = 0 } = drawing?.getBoundingClientRect() ?? {};
  return drawing && Math.max(width, height) <= MAX_ICON_SIZE ? drawing : undefined;
}

/** An icon that is a web component has its button outside its shadow root. */
function controlAround(element: Element | undefined): Element | undefined {
  return element && (element.closest(CONTROLS) ?? controlAround((element.getRootNode() as ShadowRoot).host));
}

/** What a person means by pointing here: the button rather than its label, the icon rather than a stroke of it. */
export function pickableFrom(pointedAt: Element): Element {
  return controlAround(pointedAt) ?? iconAround(pointedAt) ?? pointedAt;
}
