export interface Trail {
  slug: string;
  name: string;
  summary: string;
  grade: 'Easy' | 'Moderate' | 'Hard';
  kilometres: number;
  /** Metres above the sea, at even steps along the way. */
  heights: number[];
}

export const TRAILS: Trail[] = [
  {
    slug: 'heron-lake',
    name: 'Heron Lake loop',
    summary: 'Boardwalk and birch woods, with a swim at halfway.',
    grade: 'Easy',
    kilometres: 6.5,
    heights: [210, 230, 290, 260, 330, 310, 250, 270, 210],
  },
  {
    slug: 'quarry-steps',
    name: 'Quarry Steps',
    summary: 'Up the old slate inclines to a view of three valleys.',
    grade: 'Moderate',
    kilometres: 11,
    heights: [150, 240, 420, 450, 640, 590, 430, 380, 180],
  },
  {
    slug: 'raven-ridge',
    name: 'Raven Ridge',
    summary: 'Two summits and a narrow crest. Save it for a still day.',
    grade: 'Hard',
    kilometres: 17,
    heights: [190, 380, 720, 960, 780, 1040, 810, 440, 230],
  },
];

export function ascentOf({ heights }: Trail): number {
  return heights.reduce((sum, height, step) => sum + Math.max(0, height - (heights[step - 1] ?? height)), 0);
}
