import { DataFolder } from '../store/DataFolder.ts';
import { readFileIfPresent, writeFileAtomic } from '../store/files.ts';
import { decodeText, encodeText } from '../text/encoding.ts';
import { lineEndOf } from '../text/lines.ts';
import { findKey } from '../text/spelling.ts';
import { jsonc } from './jsonc.ts';
import { CONFIG_FILE } from './loadConfig.ts';

function spellingIn(object: unknown, key: string): string {
  return findKey(Object.keys(object ?? {}), String, key) ?? key;
}

/** Sets keys of the config's `git` section, or removes them for `undefined`, and keeps the rest as typed. */
export async function editGitConfig(margoDir: string, values: Record<string, unknown>): Promise<void> {
  const path = new DataFolder(margoDir).linkFreePathOf(CONFIG_FILE);
  const { text: original, ...format } = decodeText(readFileIfPresent(path) ?? Buffer.from('{}\n'));
  const indent = /^[ \t]+/m.exec(original)?.[0] ?? '  ';
  const formattingOptions = {
    insertSpaces: !indent.includes('\t'),
    tabSize: indent.length,
    eol: lineEndOf(original),
  };
  let text = original;
  for (const [key, value] of Object.entries(values)) {
    // A file may hold only comments.
    const config: Record<string, unknown> = jsonc().parse(text) ?? {};
    const section = spellingIn(config, 'git');
    if (value === undefined && !config[section]) continue;
    text = jsonc().applyEdits(
      text,
      jsonc().modify(text, [section, spellingIn(config[section], key)], value, { formattingOptions }),
    );
  }
  if (text !== original) await writeFileAtomic(path, encodeText(text, format));
}
