import { adoptStyles, layer } from '../host/host.ts';
import { onLayout } from '../layout/frame.ts';
import { outline, placeMarks } from '../layout/placeMarks.ts';
import { update } from '../state/store.ts';
import { trackAnchors } from '../state/tracking/trackAnchors.ts';
import { foldClustersOnLeaving } from './clusters.ts';
import { drawPins, pinWindow } from './pins.ts';
import { pinStyles } from './styles/pins.ts';

export function startPins(): void {
  adoptStyles(pinStyles);
  layer.prepend(outline, pinWindow);
  foldClustersOnLeaving();
  trackAnchors();
  onLayout((cause) => {
    if (cause === 'state') drawPins();
    placeMarks(cause);
  });
  update();
}
