import { messageOf } from '../MargoError.ts';

/** A file that cannot be read as it stands. */
export class FormatError extends Error {
  constructor(line: number, cause: string) {
    super(`line ${line}: ${cause}`);
    this.name = 'FormatError';
  }
}

/** Runs `read`, and blames any failure on the line that `findLine` gives. */
export function blamingLine<T>(findLine: () => number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new FormatError(findLine(), messageOf(error));
  }
}
