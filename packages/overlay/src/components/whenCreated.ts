import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { nothing } from './html.ts';

type Action = (element: HTMLElement) => void;

class WhenCreated extends Directive {
  #hasRun = false;

  render(_action: Action): typeof nothing {
    return nothing;
  }

  override update({ element }: ElementPart, [action]: [Action]): typeof nothing {
    if (!this.#hasRun) queueMicrotask(() => action(element as HTMLElement));
    this.#hasRun = true;
    return nothing;
  }
}

/** Acts once on an element, when the render that made it has ended. Lit's `ref` may call again, and weighs more. */
export const whenCreated: (action: Action) => unknown = directive(WhenCreated);
