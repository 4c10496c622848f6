import { requireLater } from '../requireLater.ts';

export const jsonc = requireLater<typeof import('jsonc-parser')>('jsonc-parser');
