import { html as litHtml, type nothing, type TemplateResult } from 'lit/html.js';
import { guarded } from '../guarded.ts';

export { nothing } from 'lit/html.js';
export type View = TemplateResult | typeof nothing;

/** Lit's tag with every event handler guarded, so that no template can forget to. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  return litHtml(
    strings,
    ...values.map((value) => (typeof value === 'function' ? guarded(value as () => unknown) : value)),
  );
}
