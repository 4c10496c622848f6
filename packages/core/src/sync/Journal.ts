import { appendFile, mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { readFileIfPresent } from '../store/files.ts';

/** An append-only list of lines in the git directory. */
export class Journal {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  read(): string[] {
    // Each append starts and ends with a break, so one that a crash cut short spoils no other.
    return (readFileIfPresent(this.#path)?.toString().split('\n') ?? []).slice(0, -1).filter(Boolean);
  }

  async append(lines: string[]): Promise<void> {
    await mkdir(dirname(this.#path), { recursive: true });
    await appendFile(this.#path, `\n${lines.join('\n')}\n`);
  }
}
