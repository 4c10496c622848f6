'use client';

import { type ReactElement, useState } from 'react';

/** Naismith's rule. */
const METRES_CLIMBED_IN_AN_HOUR = 600;
const LUNCH_HOURS = 0.75;

export function DayPlanner({ kilometres, ascent }: { kilometres: number; ascent: number }): ReactElement {
  const [pace, setPace] = useState(4);
  const [hasLunch, setHasLunch] = useState(false);
  const hours = kilometres / pace + ascent / METRES_CLIMBED_IN_AN_HOUR + (hasLunch ? LUNCH_HOURS : 0);
  const minutes = Math.round(hours * 60);

  return (
    <section className="planner">
      <h2>Plan your day</h2>
      <label>
        Pace on the flat: {pace} km/h
        <input
          type="range"
          min={2}
          max={6}
          step={0.5}
          value={pace}
          onChange={({ target }) => setPace(target.valueAsNumber)}
        />
      </label>
      <button type="button" onClick={() => setHasLunch(!hasLunch)}>
        {hasLunch ? 'Skip the lunch stop' : 'Add a lunch stop'}
      </button>
      <output id="walking-time">{`${Math.floor(minutes / 60)} h ${minutes % 60} min`}</output>
    </section>
  );
}
