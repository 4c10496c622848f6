import { WEIGHTS } from '../src/anchor/element/weights.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/**
 * A name belongs here only if nothing that has it is ever stored, sent to the server, passed between tabs, or read
 * by the browser or a library. Leaving one out costs a few bytes, no more.
 */
export const INTERNAL_NAMES: string[] = [
  ...Object.keys(WEIGHTS),
  ...[
    // The matcher
    'byTag byText entryOf forgetIfShadowAdded isRecognised isTyped isUnique leavesWith minConfidence',
    'namingSelector sharedText',
    // Tracking and pins
    'allowsRestless allowsRoutine allowsUrgent catchUp hasRemovals hasWork isBelow isQuiet isRepeating',
    'isSpread isUnread lastAt noteChanges noteEvent rewrittenBy takeNews',
    // The store and the panels
    'draftName fromInbox hoveredId isPreviewing isSendable keepsScroll needsIdentity',
    'onCancel onPick onPreview onTool openCount repinId showResolved waitingCount',
  ].flatMap((line) => line.split(' ')),
  // A plain word could also stand in a message or a selector.
].filter((name) => /[A-Z]/.test(name));

const INTERNAL_NAME = new RegExp(`\\b(?:${INTERNAL_NAMES.join('|')})\\b`, 'g');

function shortNameOf(name: string): string {
  const index = INTERNAL_NAMES.indexOf(name);
  return '$'.repeat(1 + Math.floor(index / LETTERS.length)) + LETTERS[index % LETTERS.length];
}

/** The minifier leaves the names of properties alone. These are replaced wherever they stand, in strings too. */
export function shortenInternalNames(code: string): string {
  return code.replace(INTERNAL_NAME, shortNameOf);
}
