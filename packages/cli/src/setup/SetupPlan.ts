/** Both sides are whole files, so a change can be shown as a diff, or undone byte for byte. */
export interface FileChange {
  kind: 'change';
  path: string;
  /** Null for a file that does not exist yet. */
  before: Buffer | null;
  /** Null deletes the file, and the folders that it leaves empty. */
  after: Buffer | null;
}

export interface KeptFile {
  kind: 'keep';
  path: string;
}

/** Something that margo cannot be sure of, and so leaves to the user. */
export interface ManualStep {
  kind: 'manual';
  path: string;
  /** The cause, then what to do. */
  message: string;
  lines: string[];
}

export type SetupStep = FileChange | KeptFile | ManualStep;

/** Planning only reads; `applyPlan` alone writes. Paths are absolute. */
export type SetupPlan = SetupStep[];
