import * as v from 'valibot';
import { decodeFile } from '../comment/decodeFile.ts';
import { MAX_CONFIG_BYTES } from '../limits.ts';
import { messageOf } from '../MargoError.ts';
import { DataFolder } from '../store/DataFolder.ts';
import { listFolder } from '../store/files.ts';
import { parseConfig } from './parseConfig.ts';
import { type Config, configSchema } from './schema.ts';

export const CONFIG_FILE = 'config.json';

/** `Config.json` is the config on macOS and Windows only, and Notepad adds `.txt` unseen. */
const MISNAMED = /^config\.json(c|5|\.txt)?$/i;

export interface LoadedConfig {
  config: Config;
  /** Why the file could not be used. The config is then one under which git is left alone. */
  problem?: string;
}

function readConfigText(margoDir: string): string {
  const bytes = new DataFolder(margoDir).read(CONFIG_FILE, MAX_CONFIG_BYTES);
  if (bytes) return decodeFile(bytes).text;
  const misnamed = listFolder(margoDir).find((name) => MISNAMED.test(name));
  if (misnamed) throw new Error(`there is only ${misnamed}; rename it to ${CONFIG_FILE}`);
  return '{}';
}

export function loadConfig(margoDir: string): LoadedConfig {
  try {
    return { config: parseConfig(readConfigText(margoDir)) };
  } catch (error) {
    // The broken file may well be the one that turned pushing off.
    const git = { autoCommit: false, autoPush: false, pullCode: false };
    const problem = error instanceof RangeError ? 'it is nested too deeply; flatten it' : messageOf(error);
    return { config: v.parse(configSchema, { git }), problem };
  }
}
