import { randomBytes } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { loaderScript, loadPreview, PREVIEW_ENTRY, type PreviewOptions } from '@margo/core/adapter';
import type { NextConfig } from './NextConfig.ts';
import { withLoader } from './withLoader.ts';

/** New for each build, as browsers keep static files for good. Next's workers inherit it with the environment. */
function previewFolder(): string {
  process.env.MARGO_PREVIEW_FOLDER ??= `margo-${randomBytes(4).toString('hex')}`;
  return process.env.MARGO_PREVIEW_FOLDER;
}

/** Puts a read-only overlay among the build's static files. In `public/` it would outlive this build. */
export function withPreview(config: NextConfig, options: PreviewOptions): NextConfig {
  const folder = previewFolder();
  const prefix = (config.assetPrefix || config.basePath || '').replace(/\/$/, '');
  const entry = JSON.stringify(`${prefix}/_next/static/${folder}/${PREVIEW_ENTRY}`);
  const script = loaderScript(`new URL(${entry}, location.origin).href`);

  async function runAfterProductionCompile(build: { distDir: string }): Promise<void> {
    const { files, warning } = await loadPreview(options);
    console.warn(`\n${warning}\n`);
    for (const [name, content] of files) {
      const path = join(build.distDir, 'static', folder, name);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content);
    }
    await config.compiler?.runAfterProductionCompile?.(build);
  }

  return {
    ...withLoader(config, { appRoot: options.appRoot, script }, false),
    compiler: { ...config.compiler, runAfterProductionCompile },
  };
}
