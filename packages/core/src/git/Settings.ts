import { runGit } from './runGit.ts';

/** Git's config as one call read it. Section and key are in lower case; a subsection keeps its own. */
export class Settings {
  readonly #values = new Map<string, string[]>();

  static async read(cwd: string): Promise<Settings> {
    const settings = new Settings();
    const { stdout } = await runGit(cwd, ['config', '--list', '-z']);
    for (const record of stdout.toString().split('\0')) {
      const [key, value = 'true'] = record.split(/\n(.*)/s);
      if (key) settings.#values.set(key, [...settings.all(key), value]);
    }
    return settings;
  }

  all(key: string): string[] {
    return this.#values.get(key) ?? [];
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1);
  }

  isOn(key: string): boolean {
    return /^(true|yes|on|[1-9]\d*)$/i.test(this.get(key) ?? '');
  }

  /** Each `name` for which `<section>.<name>.<key>` is set. */
  subsections(section: string, key: string): string[] {
    const pattern = new RegExp(`^${section}\\.(.+)\\.${key}$`);
    return [...this.#values.keys()].flatMap((name) => pattern.exec(name)?.[1] ?? []);
  }

  remotes(): string[] {
    return this.subsections('remote', 'url');
  }
}

/** Writes to the clone's own config. */
export async function storeSettings(cwd: string, values: Record<string, string>): Promise<void> {
  // Loaded here because it is slow to load and settings are seldom written.
  const { simpleGit } = await import('simple-git');
  const git = simpleGit({ baseDir: cwd, allowConfig: Object.keys(values) });
  for (const [key, value] of Object.entries(values)) await git.addConfig(key, value, false, 'local');
}
