const DRAWS_ITSELF =
  'img,svg,svg *,canvas,video,audio,iframe,embed,object,input,textarea,select,progress,meter';
const TRANSPARENT = /^transparent$|^rgba\(.*, 0\)$|\/ 0\)$/;

export function hasOwnText(element: Element): boolean {
  return [...element.childNodes].some((node) => (node as Partial<Text>).wholeText?.trim());
}

export function hasContent(element: Element): boolean {
  return hasOwnText(element) || element.matches(DRAWS_ITSELF);
}

export function isShown(element: Element): boolean {
  return element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true;
}

export function isOutOfFlow(element: Element): boolean {
  return /fixed|absolute/.test(getComputedStyle(element).position);
}

function isDecorated(style: CSSStyleDeclaration): boolean {
  return (
    !TRANSPARENT.test(style.backgroundColor) ||
    [style.backgroundImage, style.boxShadow, style.backdropFilter].some((each) => each && each !== 'none') ||
    (/[1-9]/.test(style.borderWidth) && !TRANSPARENT.test(style.borderColor))
  );
}

/** As the icons of a font are. */
function hasGeneratedContent(element: Element): boolean {
  return ['::before', '::after'].some((part) => {
    const style = getComputedStyle(element, part);
    return style.content !== 'none' && (style.content !== '""' || isDecorated(style));
  });
}

/** Whether the element itself, apart from its children, puts anything on the screen. */
export function paints(element: Element): boolean {
  if (!isShown(element)) return false;
  return hasContent(element) || isDecorated(getComputedStyle(element)) || hasGeneratedContent(element);
}
