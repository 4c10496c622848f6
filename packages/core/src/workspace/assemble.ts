import { relative, sep } from 'node:path';
import { Briefs } from '../agent/Briefs.ts';
import type { Config } from '../config/schema.ts';
import type { Repository } from '../git/Repository.ts';
import type { Problem } from '../shared/api.ts';
import { Catalog } from '../store/Catalog.ts';
import { DataFolder } from '../store/DataFolder.ts';
import { ConfigFile } from './ConfigFile.ts';
import { Events } from './Events.ts';
import { GitLink } from './GitLink.ts';
import { Identity } from './Identity.ts';
import { Indexer } from './Indexer.ts';
import { LocalUser } from './LocalUser.ts';
import { Threads } from './Threads.ts';
import { Writer } from './Writer.ts';

export interface Parts {
  briefs: Briefs;
  catalog: Catalog;
  configFile: ConfigFile;
  events: Events;
  folder: DataFolder;
  git: GitLink;
  indexer: Indexer;
  threads: Threads;
  user: LocalUser;
  writer: Writer;
  problems(): Problem[];
}

/** Makes the parts of one app's workspace, and ties them together. */
export function assemble(appRoot: string, margoDir: string): Parts {
  const label = relative(appRoot, margoDir).replaceAll(sep, '/');
  const config = (): Config => configFile.loaded.config;
  const repository = (): Repository | null => git.sync?.clone.repo ?? null;
  const problems = (): Problem[] => [
    ...(configFile.problem ? [configFile.problem] : []),
    ...catalog.problems(),
  ];

  const events = new Events(problems);
  const configFile = new ConfigFile(margoDir, label, (before) => {
    if (before.problem !== configFile.loaded.problem) events.problemsChanged();
    if (before.config.git.remotePollIntervalMs !== config().git.remotePollIntervalMs) git.scheduler?.replan();
  });
  const folder = new DataFolder(margoDir);
  const catalog = new Catalog(folder, label, events);
  const user = new LocalUser(new Identity(appRoot, folder), configFile, repository);
  const git = new GitLink({
    appRoot,
    folder,
    catalog,
    config,
    readEnvironment: () => user.environment(),
    emit: (event) => events.emit(event),
  });
  const indexer = new Indexer({ appRoot, margoDir, catalog, configFile, git, events });
  const writer = new Writer(folder, catalog, git);
  const threads = new Threads({
    label,
    catalog,
    writer,
    git,
    author: () => user.author(),
    indexed: () => indexer.ready(),
  });
  const repositoryRoot = (): string | null => repository()?.root ?? null;
  const briefs = new Briefs({ appRoot, folder, catalog, config, repositoryRoot });
  return { briefs, catalog, configFile, events, folder, git, indexer, threads, user, writer, problems };
}
