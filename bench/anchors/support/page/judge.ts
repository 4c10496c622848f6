import { getCssSelector } from 'css-selector-generator';
import { captureElement } from '../../../../packages/overlay/src/anchor/element/captureElement.ts';
import { examiner } from '../../../../packages/overlay/src/anchor/element/evidence.ts';
import { resolveElements } from '../../../../packages/overlay/src/anchor/element/resolveElements.ts';
import { Survey } from '../../../../packages/overlay/src/anchor/element/Survey.ts';
import { shortlist } from '../../../../packages/overlay/src/anchor/element/shortlist.ts';
import type { ElementTarget, Resolution } from '../../../../packages/overlay/src/anchor/element/types.ts';
import type { Extras, Outcome, Verdict } from '../outcome.ts';

export interface Pin {
  target: ElementTarget;
  baselineSelector?: string;
}

/** Without a limit the generator's search takes minutes on utility classes. */
const BASELINE_OPTIONS = { maxCombinations: 50, maxCandidates: 50 };

export function pinTo(element: Element, { baselines }: Extras): Pin {
  const target = JSON.parse(JSON.stringify(captureElement(element)));
  return {
    target,
    baselineSelector: baselines ? getCssSelector(element, BASELINE_OPTIONS) : undefined,
  };
}

function verdictOn(found: Element | null | undefined, truth: Element | null): Verdict {
  if (!found) return truth ? 'lost' : 'right';
  if (found === truth) return 'right';
  const textOf = ({ textContent }: Element): string => (textContent ?? '').replace(/\s+/g, '');
  const isKin = truth && (found.contains(truth) || truth.contains(found));
  return isKin && textOf(found) === textOf(truth) ? 'near' : 'wrong';
}

function describe(element: Element | null): string {
  return element?.outerHTML.replace(/\s+/g, ' ').slice(0, 160) ?? 'none';
}

/** Resolves the pin in the changed page, where `truth` is its element, or null if that was removed. */
export function judge(
  { target, baselineSelector }: Pin,
  page: Document,
  truth: Element | null,
  extras: Extras,
): Omit<Outcome, 'name' | 'kind'> {
  const resolve = (it: ElementTarget): Resolution => resolveElements([it], page)[0] as Resolution;
  const { element, state, confidence } = resolve(target);
  const verdict = verdictOn(element, truth);
  const outcome: Omit<Outcome, 'name' | 'kind'> = { verdict, state, confidence };
  if (verdict !== 'right')
    outcome.detail = `${target.role} "${target.text}"\n    found ${describe(element)}\n    truth ${describe(truth)}`;
  if (baselineSelector) {
    const { selector, text, role, coords, viewport } = target;
    const selected = page.querySelectorAll(baselineSelector);
    outcome.baseline = verdictOn(selected.length === 1 ? selected[0] : null, truth);
    outcome.basic = verdictOn(resolve({ selector, text, role, coords, viewport }).element, truth);
  }
  if (extras.evidence && target.fingerprint) {
    const survey = Survey.of(page);
    const entries = shortlist(survey, target, target.fingerprint, ({ parent }) => Boolean(parent));
    const index = entries.findIndex((entry) => entry.element === truth);
    outcome.choice = {
      candidates: entries.map(examiner(survey, target, target.fingerprint)),
      index: truth ? index : null,
    };
  }
  return outcome;
}
