import { stringify } from 'yaml';

const PER_PAGE = 20;
const REQUESTS = [
  'Use the brand colour here, and give it a little more room on the left. It looks cramped next to the price.',
  'This wraps onto two lines at laptop width. Could the label be shorter?',
  'The empty state should say what to do next, as on the orders page.',
];

export function sampleId(n: number): string {
  return `c-${(0x41be07d2a9 + n * 7919).toString(16)}`;
}

function sampleTarget(n: number): object {
  return {
    url: `/page-${Math.floor(n / PER_PAGE)}`,
    selector: `[data-testid="buy-${n}"]`,
    text: `Choose plan ${n}`,
    role: 'button',
    viewport: { w: 1440, h: 900 },
    coords: { x: 700, y: 380 + n },
    viewContext: { nearestHeading: 'Plans' },
    fingerprint: {
      tag: 'button',
      attributes: { type: 'button', 'data-testid': `buy-${n}` },
      classes: 'button primary',
      parents: 'section.card div.thirds main',
      before: 'Delivery on demand Machine servicing',
      beside: ['Group', 'For hotels and several sites.'],
      peers: { nth: 3, of: 3 },
      path: 'div:1 main:1 div:1 section:3 button:1',
      size: { w: 280, h: 36 },
      landmarks: ['main'],
    },
    source: {
      file: `src/pages/Page${Math.floor(n / PER_PAGE)}.tsx`,
      line: 48,
      column: 13,
      component: 'Plans',
      usedAt: [{ file: 'src/App.tsx', line: 19, column: 41, component: 'App' }],
    },
    styles: {
      color: 'rgb(255, 255, 255)',
      font: '600 14px/20px Inter, sans-serif',
      'background-color': 'rgb(91, 75, 224)',
      padding: '8px 16px',
      'border-radius': '8px',
    },
    colorScheme: 'light',
    commit: '41be07d2a9c3',
    dirty: false,
  };
}

function sampleComment(n: number): string {
  const created = new Date(Date.UTC(2026, 2, 2, 9, n)).toISOString();
  const fields = {
    id: sampleId(n),
    type: 'task',
    author: 'pm@example.test',
    authorName: 'Sample PM',
    role: 'pm',
    branch: 'main',
    created,
    status: 'open',
    target: sampleTarget(n),
  };
  const reply = `---\n**reply** — design@example.test (designer) — ${created}\n\nAgreed. The darker one, please.\n`;
  return `---\n${stringify(fields)}---\n\n${REQUESTS[n % REQUESTS.length]}\n\n${reply}`;
}

/** Made-up comment files with all that the overlay captures and one reply each, twenty to a page. */
export function sampleComments(count: number): Record<string, string> {
  return Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`.margo/comments/${sampleId(n)}.md`, sampleComment(n)]),
  );
}
