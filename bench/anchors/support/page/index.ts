// Bundled and run in the browser, as the global `lab`.
export { capture, resolve } from '../../../../packages/overlay/src/anchor/index.ts';
export { judgeCases, pinCases } from './corpusCases.ts';
export { buildLargePage, countFound, timeTask } from './speed.ts';
export { runTrials } from './trials.ts';
