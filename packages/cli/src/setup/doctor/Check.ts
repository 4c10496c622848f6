export interface Check {
  name: 'wiring' | 'identity' | 'remote' | 'driver' | 'config' | 'comments' | 'unsent';
  /** A warning is for a way of working that is allowed but easy to miss, such as having no remote. */
  status: 'ok' | 'warn' | 'fail';
  message: string;
  cure?: string;
}

export type Finding = Omit<Check, 'name'>;

export function ok(message: string): Finding {
  return { status: 'ok', message };
}

export function warn(message: string, cure: string): Finding {
  return { status: 'warn', message, cure };
}

export function fail(message: string, cure: string): Finding {
  return { status: 'fail', message, cure };
}
