import { messageOf } from '../MargoError.ts';

/** A cause quotes what it found, which can be as long as the file. */
const MAX_CAUSE_LENGTH = 300;

function shortened(cause: string): string {
  const half = MAX_CAUSE_LENGTH / 2;
  return cause.length > MAX_CAUSE_LENGTH ? `${cause.slice(0, half)}…${cause.slice(-half)}` : cause;
}

/** A file that cannot be read as it stands. */
export class FormatError extends Error {
  readonly reason: string;

  constructor(line: number, cause: string) {
    super(`line ${line}: ${shortened(cause)}`);
    this.name = 'FormatError';
    this.reason = shortened(cause);
  }
}

/** A file that is past one of the limits. */
export class LimitError extends FormatError {}

/** Runs `read`, and blames any failure on the line that `findLine` gives. */
export function blamingLine<T>(findLine: (error: unknown) => number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new FormatError(findLine(error), messageOf(error));
  }
}
