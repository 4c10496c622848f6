// npm run bench -- anchor-speed
import { compare } from '../support/compare.ts';
import { Lab } from './support/Lab.ts';
import type { Task } from './support/page/speed.ts';

const ROUNDS = 15;
const GOALS: [title: string, task: Task, ratio: number][] = [
  ['Capture one element', 'capture', 5],
  ['Resolve 200 pins, one call each', 'resolve', 20],
  ['The same with basic fields only', 'resolveBasic', 20],
];

const lab = await Lab.open();
try {
  for (const layout of ['mixed sections', 'one table'] as const) {
    await lab.call('buildLargePage', layout);
    console.log(
      `\n5,000 elements in ${layout}, against one walk. Pins found: ${await lab.call('countFound')} of 200.`,
    );
    for (const [title, task, ratio] of GOALS) {
      await compare(title, ratio, ROUNDS, {
        margo: () => lab.call('timeTask', task),
        baseline: () => lab.call('timeTask', 'walk'),
      });
    }
  }
} finally {
  await lab.close();
}
