import { isUtf8 } from 'node:buffer';
import { decodeText, plainText, withLineEnd } from '@margo/core';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { paint } from '../terminal/paint.ts';
import { portablePath } from './findFolders.ts';
import type { FileChange, SetupPlan } from './SetupPlan.ts';

function textOf(bytes: Buffer | null, path: string): string {
  if (bytes && !isUtf8(bytes) && /\.(png|jpe?g|webp|gif)$/i.test(path)) return '(an image)\n';
  return bytes ? withLineEnd(decodeText(bytes).text, '\n') : '';
}

function diffOf({ path, before, after }: FileChange, cwd: string): string {
  const name = portablePath(cwd, path);
  const [from, to] = [before ? `a/${name}` : '/dev/null', after ? `b/${name}` : '/dev/null'];
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(
    from,
    to,
    textOf(before, path),
    textOf(after, path),
    undefined,
    undefined,
    options,
  );
}

/** A unified diff of all that the plan would change. */
export function diffPlan(plan: SetupPlan, cwd: string): string {
  return plan.map((step) => (step.kind === 'change' ? diffOf(step, cwd) : '')).join('');
}

export function formatDiff(diff: string): string[] {
  return plainText(diff)
    .split('\n')
    .map((line) => {
      if (/^(\+\+\+|---) /.test(line)) return paint('bold', line);
      if (line.startsWith('@@')) return paint('cyan', line);
      return /^[+-]/.test(line) ? paint(line.startsWith('+') ? 'green' : 'red', line) : line;
    });
}
