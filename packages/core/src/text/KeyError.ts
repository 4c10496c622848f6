/** A fault in data, for whoever has its text to find the line of. */
export class KeyError extends Error {
  readonly path: unknown[];

  constructor(path: unknown[], message: string) {
    super(message);
    this.path = path;
  }

  static pathOf(error: unknown): unknown[] {
    return error instanceof KeyError ? error.path : [];
  }
}
