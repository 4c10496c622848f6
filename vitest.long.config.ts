import { defineConfig } from 'vitest/config';
import { LONG, SHARED } from './vitest.config.ts';

export default defineConfig({ test: { ...SHARED, include: LONG } });
