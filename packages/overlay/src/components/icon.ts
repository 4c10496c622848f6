import { html, type View } from './html.ts';
import { ICON_PATHS, RING } from './iconPaths.ts';

const PATHS = {
  ...ICON_PATHS,
  close: 'M4 4l8 8M12 4l-8 8',
  back: 'M10 3.5 5.5 8l4.5 4.5',
  send: 'M8 13V3M3.5 7.5 8 3l4.5 4.5',
  agent: 'M8 2l1.5 4.5L14 8 9.5 9.5 8 14 6.5 9.5 2 8l4.5-1.5L8 2Z',
  move: 'M8 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8ZM8 1.5v4M8 10.5v4M1.5 8h4M10.5 8h4',
  closed: 'M2 6c1.2 2 3.2 3.5 6 3.5S12.8 8 14 6M8 9.5V12M4.5 8.6 3 10.5M11.5 8.6l1.5 1.9',
  open: RING,
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): View {
  return strokeIcon(PATHS[name]);
}

export function strokeIcon(path: string): View {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path}></path></svg>`;
}
