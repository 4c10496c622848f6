// Every limit on what margo takes in. docs/limits.md says what happens past each.

const MB = 1024 * 1024;

// What is written. Lowering one of these leaves every stored file readable.

/** Characters in a comment or a reply: some forty pages, so that a pasted log fits. */
export const MAX_BODY_LENGTH = 100_000;
/** A decision is one line of a list that every agent reads. */
export const MAX_DECISION_LENGTH = 2000;
/** Characters of a target as JSON. The overlay's have about 2,000; the rest is room for a long address. */
export const MAX_TARGET_LENGTH = 100_000;
/** The overlay's targets have five levels. */
export const MAX_TARGET_DEPTH = 16;
/** More than the overlay has fields for. */
export const MAX_SUGGESTED_CHANGES = 50;
/** Characters of a suggestion as JSON: a whole body, before and after. */
export const MAX_SUGGESTION_LENGTH = 2 * MAX_BODY_LENGTH;
/** Replies and +1s in a thread. Only a script in a loop gets here. */
export const MAX_REPLIES = 10_000;
/** An image stays in the repository's history for good. */
export const MAX_IMAGE_BYTES = 1_000_000;

// What is read. Lowering one of these makes files unreadable that an earlier release wrote.

/** Any file of the margo folder, on disk or in git. It is parsed within a heap of 256 MB. */
export const MAX_FILE_BYTES = 5 * MB;
/** A roster of ten thousand. A save waits while a changed config is read. */
export const MAX_CONFIG_BYTES = MB;
/** Characters: all that one request can carry, and room to edit it. YAML takes far more memory than text. */
export const MAX_FRONT_MATTER_LENGTH = 2.5 * MB;
/** Words, signs and spaces in front matter. The tombstone of a thread with `MAX_REPLIES` has 60,000. */
export const MAX_YAML_TOKENS = 100_000;
/** Several times `MAX_TARGET_DEPTH`, and far from exhausting the stack. */
export const MAX_YAML_DEPTH = 64;
/** margo writes none, and a person one or two. */
export const MAX_YAML_ALIASES = 20;
/** Characters that aliases repeat, in all. Aliases of aliases multiply. */
export const MAX_ALIASED_LENGTH = MAX_TARGET_LENGTH;
/** As many as margo could fit into `MAX_FILE_BYTES`. Merging threads can take one past `MAX_REPLIES`. */
export const MAX_REPLIES_READ = 100_000;

// The server.

/** The largest image as base64, or the longest body with every character escaped. */
export const MAX_REQUEST_BYTES = 2 * MB;
/** A browser opens one for all its tabs. */
export const MAX_EVENT_STREAMS = 200;
/** What a stream's reader may fall behind by: more than the largest comment. */
export const MAX_BACKLOG_BYTES = 8 * MB;
/** Resolving years of comments at once stays below it. It stops a script that has run away. */
export const MAX_WRITES_A_MINUTE = 10_000;

export function inMegabytes(bytes: number): string {
  return `${bytes / MB} MB`;
}
