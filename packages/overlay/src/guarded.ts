export function report(error: unknown): void {
  // Not console.error: dev tools of the app turn that into an error screen.
  console.warn('[margo]', error);
}

/** Wraps a way into margo's code, so that neither a throw nor a rejection reaches the app's error handlers. */
export function guarded<Args extends unknown[]>(run: (...args: Args) => unknown): (...args: Args) => void {
  return (...args) => {
    try {
      const result = run(...args);
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
  };
}
