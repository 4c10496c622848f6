import type { PinKind } from '../anchor/kinds/place.ts';
import type { View } from './html.ts';
import { strokeIcon } from './icon.ts';

const PATHS: Record<PinKind, string> = {
  element: 'M2.5 5.5v-3h3M10.5 2.5h3v3M13.5 10.5v3h-3M5.5 13.5h-3v-3',
  text: 'M3.5 5V3h9v2M8 3v10M6 13h4',
  gap: 'M2.5 2.5h11M2.5 13.5h11M8 5v6M6.5 6.5 8 5l1.5 1.5M6.5 9.5 8 11l1.5-1.5',
  area: 'M2.5 4V2.5H4M7 2.5h2M12 2.5h1.5V4M2.5 7v2M13.5 7v1M2.5 12v1.5H4M7 13.5h1M12.5 10.5v4M10.5 12.5h4',
  page: 'M2 3h12v10H2ZM2 6h12',
};

export function kindIcon(kind: PinKind): View {
  return strokeIcon(PATHS[kind]);
}
