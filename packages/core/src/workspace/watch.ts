import { join, relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { ancestorsOf } from '../app/findAppRoot.ts';
import { CONFIG_FILE } from '../config/loadConfig.ts';
import { DATA_ROOTS } from '../store/dataPaths.ts';
import type { Clone } from '../sync/Clone.ts';

export interface Watcher {
  ready: Promise<void>;
  close(): Promise<void>;
}

/** Chokidar drops a change that follows another within 50 ms, so each file is looked at again after that. */
const SECOND_LOOK_MS = 80;

/** Watches `wanted` paths below `root`, which may not exist yet, and nothing else. */
function watchOnly(root: string, wanted: string[], onChange: (path: string) => void): Watcher {
  const onTheWay = new Set(wanted.flatMap(ancestorsOf));
  const isWanted = (path: string): boolean =>
    onTheWay.has(path) || wanted.some((top) => path.startsWith(top + sep));
  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    atomic: false,
    ignored: (path) => !isWanted(join(path)),
  });
  const timers = new Map<string, NodeJS.Timeout>();
  watcher.on('all', (_event, path) => {
    onChange(path);
    clearTimeout(timers.get(path));
    const lookAgain = (): void => {
      timers.delete(path);
      onChange(path);
    };
    timers.set(path, setTimeout(lookAgain, SECOND_LOOK_MS).unref());
  });
  return {
    // Out of watchers, margo still works: its own writes and each sync update the index.
    ready: new Promise((resolve) => watcher.on('ready', () => resolve()).on('error', () => resolve())),
    close() {
      for (const timer of timers.values()) clearTimeout(timer);
      return watcher.close();
    },
  };
}

/** `onChange` gets the name of each comment file, attachment or config that changes. */
export function watchMargoFolder(margoDir: string, onChange: (name: string) => void): Watcher {
  const wanted = [...DATA_ROOTS, CONFIG_FILE].map((name) => join(margoDir, name));
  return watchOnly(join(margoDir, '..'), wanted, (path) =>
    onChange(relative(margoDir, path).replaceAll(sep, '/')),
  );
}

/** Tells of commits, switches, new remotes, fetches by another margo process and its saves. */
export function watchClone({ repo, outbox }: Clone, onChange: () => void): Watcher {
  const ownFiles = ['HEAD', 'logs/HEAD'].map((file) => join(repo.gitDir, file));
  const sharedFiles = ['config', 'refs/margo'].map((file) => join(repo.commonDir, file));
  return watchOnly(repo.commonDir, [...ownFiles, ...sharedFiles, outbox.folder], onChange);
}
