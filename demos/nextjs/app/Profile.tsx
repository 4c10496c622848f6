import type { ReactElement } from 'react';
import type { Trail } from './trails';

/** One scale for all, so that trails can be compared by eye. */
const CEILING_METRES = 1100;

export function Profile({ trail: { name, grade, heights } }: { trail: Trail }): ReactElement {
  const end = heights.length - 1;
  const ridge = heights.map((height, step) => `${step},${CEILING_METRES - height}`).join(' ');
  return (
    <svg
      className="profile"
      data-grade={grade}
      viewBox={`0 0 ${end} ${CEILING_METRES}`}
      preserveAspectRatio="none"
      role="img"
      aria-label={`Height along ${name}`}
    >
      <polygon points={`0,${CEILING_METRES} ${ridge} ${end},${CEILING_METRES}`} />
      <polyline points={ridge} />
    </svg>
  );
}
