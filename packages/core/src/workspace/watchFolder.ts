import { type FSWatcher, lstatSync, watch } from 'node:fs';
import { basename, dirname, isAbsolute } from 'node:path';

export interface FolderListener {
  /** `isRename` is set if the entry may have come or gone, rather than only been written to. */
  entryChanged(entry: string, isRename: boolean): void;
  /** The folder was created, removed or replaced, or the system could not say what changed. */
  lostTrack(): void;
}

/**
 * Watches a folder's own entries with one system watcher however many they are, where chokidar takes one for each
 * and lists the folder on every change. The folders above it, up to `top`, tell when it comes and goes.
 * Returns the function that ends it.
 */
export function watchFolder(top: string, folder: string, listener: FolderListener): () => void {
  const isTop = folder === top || folder === dirname(folder);
  let watcher: FSWatcher | undefined;

  function giveUp(): void {
    watcher?.close();
    listener.lostTrack();
  }

  function onEvent(type: string, entry: string | null): void {
    if (!entry) listener.lostTrack();
    // Windows reports a removed folder by its whole path, again and again until it is let go.
    else if (isAbsolute(entry)) giveUp();
    else listener.entryChanged(entry, type === 'rename');
  }

  function begin(): void {
    watcher?.close();
    try {
      // A link may lead anywhere.
      if (isTop || lstatSync(folder).isDirectory()) watcher = watch(folder, onEvent).on('error', giveUp);
    } catch {
      // It is not there yet, or the system is out of watchers: then margo's own writes and each sync update the index.
    }
  }

  function beginAgain(): void {
    begin();
    listener.lostTrack();
  }

  const stopAbove = isTop
    ? undefined
    : watchFolder(top, dirname(folder), {
        entryChanged(entry, isRename) {
          if (isRename && entry === basename(folder)) beginAgain();
        },
        lostTrack: beginAgain,
      });
  begin();
  return () => {
    stopAbove?.();
    watcher?.close();
  };
}
