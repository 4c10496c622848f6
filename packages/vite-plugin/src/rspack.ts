import type { BundlerOptions } from '@margo/core/adapter';
import { createRspackPlugin } from 'unplugin';
import { type BundlerPlugin, bundlerPlugin } from './bundlerPlugin.ts';

export const margo: (options?: BundlerOptions) => BundlerPlugin = createRspackPlugin(bundlerPlugin);

// The second name is what `require` gives, so that a CommonJS config can call it too.
export { margo as default, margo as 'module.exports' };
