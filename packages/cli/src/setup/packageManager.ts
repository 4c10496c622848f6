import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, detect, getUserAgent, resolveCommand } from 'package-manager-detector';

/** Command lines as this project's people would type them. */
export interface PackageManager {
  name: string;
  install: string;
  uninstall: string;
  /** What stands for `margo` on a command line, such as `npx margo`. */
  margo: string;
}

export async function findPackageManager(appRoot: string): Promise<PackageManager> {
  const detected = await detect({
    cwd: appRoot,
    stopDir: (folder: string): boolean => existsSync(join(folder, '.git')),
    packageJsonParser: (text: string) => JSON.parse(text.replace(/^\uFEFF/, '')),
  });
  const agent = detected?.agent ?? getUserAgent() ?? 'npm';
  const line = (command: Command, ...args: string[]): string => {
    const resolved = resolveCommand(agent, command, args);
    return [resolved?.command, ...(resolved?.args ?? [])].join(' ');
  };
  // pnpm refuses to add to a workspace's root unless told so.
  const atRoot = agent.startsWith('pnpm') && existsSync(join(appRoot, 'pnpm-workspace.yaml')) ? ['-w'] : [];
  return {
    name: agent.replace(/\W.*/, ''),
    install: line('add', '-D', ...atRoot, 'margo-dev'),
    uninstall: line('uninstall', 'margo-dev'),
    // Yarn 1's `exec` keeps flags such as --cwd for itself.
    margo: agent.startsWith('yarn') ? 'yarn run margo' : line('execute-local', 'margo'),
  };
}
