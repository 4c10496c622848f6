import { dirname, join, relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { ancestorsOf } from '../app/findAppRoot.ts';
import { CONFIG_FILE } from '../config/loadConfig.ts';
import { ATTACHMENTS_FOLDER, COMMENTS_FOLDER, DATA_ROOTS, DECISIONS_NAME } from '../store/dataPaths.ts';
import type { Clone } from '../sync/Clone.ts';
import { ChangeBatcher, type ChangeListener } from './ChangeBatcher.ts';
import { watchFolder } from './watchFolder.ts';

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

/** People set this where the system sends no events, as in a container on a shared folder. Chokidar obeys it. */
function mustPoll(): boolean {
  return !/^(false|0|)$/i.test(process.env.CHOKIDAR_USEPOLLING ?? '');
}

/** Tells of each comment file, attachment or config that changes. */
export function watchMargoFolder(appRoot: string, margoDir: string, listener: ChangeListener): Watcher {
  const top = margoDir.startsWith(appRoot + sep) ? appRoot : dirname(margoDir);
  if (mustPoll()) {
    const wanted = [...DATA_ROOTS, CONFIG_FILE].map((name) => join(margoDir, name));
    return watchOnly(top, wanted, (path) =>
      listener.changed([relative(margoDir, path).replaceAll(sep, '/')]),
    );
  }
  const batcher = new ChangeBatcher(margoDir, listener);
  const lostTrack = (): void => batcher.loseTrack();
  const stops = [
    watchFolder(top, margoDir, {
      entryChanged(entry) {
        if (entry === CONFIG_FILE || entry === DECISIONS_NAME) batcher.note(entry);
      },
      lostTrack,
    }),
    ...[COMMENTS_FOLDER, ATTACHMENTS_FOLDER].map((folder) =>
      watchFolder(top, join(margoDir, folder), {
        entryChanged: (entry) => batcher.note(`${folder}/${entry}`),
        lostTrack,
      }),
    ),
  ];
  return {
    ready: Promise.resolve(),
    async close() {
      for (const stop of stops) stop();
      batcher.close();
    },
  };
}

/** Tells of commits, switches, new remotes, fetches by another margo process and its saves. */
export function watchClone({ repo, outbox }: Clone, onChange: () => void): Watcher {
  const ownFiles = ['HEAD', 'logs/HEAD'].map((file) => join(repo.gitDir, file));
  const sharedFiles = ['config', 'refs/margo'].map((file) => join(repo.commonDir, file));
  if (mustPoll()) return watchOnly(repo.commonDir, [...ownFiles, ...sharedFiles, outbox.folder], onChange);
  const { ready, close } = watchOnly(repo.commonDir, [...ownFiles, ...sharedFiles], onChange);
  const stop = watchFolder(repo.commonDir, outbox.folder, { entryChanged: onChange, lostTrack: onChange });
  return {
    ready,
    close() {
      stop();
      return close();
    },
  };
}
