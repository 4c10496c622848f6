import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { vi } from 'vitest';
import { createProgram } from '../../packages/cli/src/createProgram.ts';

/** Runs a command without a subprocess. It rejects where the CLI would print an error and stop. */
export async function runInProcess(cwd, ...args) {
  const output = { stdout: '', stderr: '' };
  const spies = ['stdout', 'stderr'].map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      output[name] += text;
      return true;
    }),
  );
  try {
    await createProgram().parseAsync([...args, '--cwd', cwd], { from: 'user' });
    const json = args.includes('--json') ? JSON.parse(output.stdout) : undefined;
    return { ...output, json, status: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** Every folder and every file's bytes, with the git directory unless `skip` matches it. */
export function snapshot(folder, skip = /^$/) {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((entry) => {
      const path = join(entry.parentPath, entry.name);
      const name = relative(folder, path).replaceAll(sep, '/');
      return skip.test(name) ? [] : [[name, entry.isFile() ? readFileSync(path, 'latin1') : null]];
    }),
  );
}
