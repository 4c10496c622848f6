export interface Film {
  id: string;
  title: string;
  genre: string;
  minutes: number;
  startsAt: string;
  /** The poster's sky and sun. */
  colours: [string, string];
}

export const TICKET_PRICE = 11;

export const FILMS: Film[] = [
  {
    id: 'low-tide',
    title: 'Low Tide',
    genre: 'Drama',
    minutes: 104,
    startsAt: '17:30',
    colours: ['#17566e', '#f6d7a7'],
  },
  {
    id: 'red-orbit',
    title: 'Red Orbit',
    genre: 'Science fiction',
    minutes: 131,
    startsAt: '18:45',
    colours: ['#4a1634', '#ff6b4a'],
  },
  {
    id: 'paper-foxes',
    title: 'Paper Foxes',
    genre: 'Animation',
    minutes: 88,
    startsAt: '19:15',
    colours: ['#b5532a', '#ffe9b8'],
  },
  {
    id: 'night-ferry',
    title: 'Night Ferry',
    genre: 'Thriller',
    minutes: 112,
    startsAt: '21:00',
    colours: ['#232a5c', '#b9c6ff'],
  },
];
