import { simulate } from './Simulation.ts';

process.on('message', async (seed: number) => process.send?.(await simulate(seed)));
