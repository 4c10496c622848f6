import { render } from 'lit/html.js';
import { nothing, type View } from './html.ts';

export function renderPanel(view: View | undefined, container: HTMLElement): void {
  render(view ?? nothing, container);
}
