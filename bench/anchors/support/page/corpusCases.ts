import type { Extras, Outcome } from '../outcome.ts';
import { judge, type Pin, pinTo } from './judge.ts';

export interface CorpusCase {
  old: string;
  new: string | null;
  kind: string;
  textChanged?: boolean;
}

export interface ScrolledPin extends Pin {
  scrollY: number;
}

function at(xpath: string): Element {
  // By local name, as plain steps do not match SVG elements.
  const path = xpath.replace(/\/([\w-]+)/g, '/*[local-name()="$1"]');
  const element = document.evaluate(
    path,
    document,
    null,
    XPathResult.FIRST_ORDERED_NODE_TYPE,
  ).singleNodeValue;
  if (!element) throw new Error(`cases.json names ${xpath}, which is not in the page.`);
  return element as Element;
}

export function pinCases(cases: CorpusCase[], extras: Extras): ScrolledPin[] {
  return cases.map(({ old }) => {
    const element = at(old);
    element.scrollIntoView({ block: 'center', behavior: 'instant' });
    return { ...pinTo(element, extras), scrollY };
  });
}

export function judgeCases(cases: CorpusCase[], pins: ScrolledPin[], extras: Extras): Outcome[] {
  return cases.map((it, index) => {
    const pin = pins[index] as ScrolledPin;
    scrollTo({ top: pin.scrollY, behavior: 'instant' });
    const kind = it.kind === 'edited' && it.textChanged ? 'reworded' : it.kind;
    return { name: `case ${index}`, kind, ...judge(pin, document, it.new ? at(it.new) : null, extras) };
  });
}
