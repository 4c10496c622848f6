import type { BundlerOptions } from '@margo/core/adapter';
import { createWebpackPlugin } from 'unplugin';
import { type BundlerPlugin, bundlerPlugin } from './bundlerPlugin.ts';

export const margo: (options?: BundlerOptions) => BundlerPlugin = createWebpackPlugin(bundlerPlugin);

// The second name is what `require` gives, so that a CommonJS config can call it too.
export { margo as default, margo as 'module.exports' };
