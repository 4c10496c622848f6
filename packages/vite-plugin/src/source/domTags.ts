function setOf(names: string): Set<string> {
  return new Set(names.split(/\s+/));
}

/** The HTML elements that someone can point at. What is never drawn, such as `<meta>`, is left to its libraries. */
const HTML_TAGS =
  setOf(`a abbr address article aside b bdi bdo blockquote button canvas caption cite code data dd
  del details dfn dialog div dl dt em embed fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup
  hr i iframe img input ins kbd label legend li main mark math menu meter nav object ol output p picture pre
  progress q rt ruby s samp search section select small span strong sub summary sup table tbody td textarea tfoot
  th thead time tr u ul var video`);
const SVG_CONTAINERS = setOf('svg g');
/** Other renderers have elements of these names: three.js takes an attribute on `<line>` for a property path. */
const SVG_SHAPES = setOf('circle ellipse foreignObject image line path polygon polyline rect text tspan use');

export function isSvgContainer(tag: string): boolean {
  return SVG_CONTAINERS.has(tag);
}

/** Whether the tag is sure to become a visible DOM element. */
export function isDomTag(tag: string, isInSvg: boolean): boolean {
  return HTML_TAGS.has(tag) || SVG_CONTAINERS.has(tag) || (isInSvg && SVG_SHAPES.has(tag));
}
