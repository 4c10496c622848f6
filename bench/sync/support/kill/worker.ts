import { killTrial } from './killTrial.ts';

process.on('message', async (seed: number) => process.send?.(await killTrial(seed)));
