import type { Target } from '../comment/schema.ts';
import type { SourcePlace } from '../shared/sourceStamp.ts';
import { oneLine } from '../text/lines.ts';
import { joinPresent } from './quote.ts';

function describeElement(element: { role?: string; text?: string; selector?: string }): string {
  return (
    joinPresent([element.role, element.text && JSON.stringify(element.text)], ' ') || (element.selector ?? '')
  );
}

function describePlace({ file, line, column, component }: Partial<SourcePlace>): string {
  return joinPresent([joinPresent([file, line, column], ':'), component && `(${component})`], ' ');
}

function describeKind({ wholePage, textAnchor, gapAnchor, areaAnchor }: Target): string {
  if (wholePage) return 'the page as a whole';
  if (textAnchor) return 'selected text';
  if (gapAnchor) return 'the gap between two elements';
  return areaAnchor ? 'an area' : 'an element';
}

function describeScheme({ colorScheme, pageScheme }: Target): string {
  return joinPresent([colorScheme, pageScheme && `the page itself is ${pageScheme}`], ', but ');
}

/** A pin that was moved from a terminal names no source, so the one of the `earlier` pin is the best hint. */
export function quoteTarget(target: Target, earlier?: Target): string[] {
  const { source, textAnchor, gapAnchor, areaAnchor: area, viewContext, viewport, styles = {} } = target;
  const facts: Record<string, string | undefined> = {
    Page: target.url,
    'Pinned to': describeKind(target),
    Element: describeElement({ role: target.role, text: target.text }),
    Selector: target.selector,
    [source?.ancestor ? 'Source of an element around it' : 'Source']: source && describePlace(source),
    'Source before the re-pin': !source && earlier?.source ? describePlace(earlier.source) : undefined,
    'Used at': source?.usedAt?.map(describePlace).join(', which is used at '),
    'Selected text': textAnchor && JSON.stringify(textAnchor.phrase),
    Gap:
      gapAnchor &&
      `${gapAnchor.axis}, between ${describeElement(gapAnchor.first)} and ${describeElement(gapAnchor.second)}`,
    Area: area && `${area.w} x ${area.h} px, at ${area.x}, ${area.y} from the element's top left`,
    Inside: joinPresent([viewContext?.panel?.role, viewContext?.panel?.label ?? viewContext?.panel?.id], ' '),
    'Under the heading': viewContext?.nearestHeading,
    Styles: Object.entries(styles)
      .map(([property, value]) => `${property}: ${value}`)
      .join('; '),
    Viewport: viewport && `${viewport.w} x ${viewport.h}`,
    'Colour scheme': describeScheme(target),
    Commit: target.commit && target.commit + (target.dirty ? ', with uncommitted changes' : ''),
  };
  return Object.entries(facts).flatMap(([name, value]) => (value ? [`> ${name}: ${oneLine(value)}`] : []));
}
