import { join } from 'node:path';
import type { ParseError } from 'jsonc-parser';
import * as v from 'valibot';
import { messageOf } from '../MargoError.ts';
import { readFileIfPresent } from '../store/files.ts';
import { decodeText } from '../text/encoding.ts';
import { lineAt } from '../text/lines.ts';
import { respell } from '../text/spelling.ts';
import { jsonc } from './jsonc.ts';
import { type Config, configSchema } from './schema.ts';

export const CONFIG_FILE = 'config.json';

export interface LoadedConfig {
  config: Config;
  /** Why the file could not be used. The config is then one under which git is left alone. */
  problem?: string;
}

function parseJsonc(text: string): unknown {
  const errors: ParseError[] = [];
  const data: unknown = jsonc().parse(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (!error) return data;
  throw new Error(
    `line ${lineAt(text, error.offset)}: not valid JSON (${jsonc().printParseErrorCode(error.error)})`,
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseJsonc(text);
  }
}

function parseConfig(text: string): Config {
  const data = parseJson(text);
  const result = v.safeParse(configSchema, respell(data, configSchema));
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Error(`${v.getDotPath(issue) ?? 'the file'} is ${issue.received}: ${issue.message}`);
}

export function loadConfig(margoDir: string): LoadedConfig {
  try {
    const bytes = readFileIfPresent(join(margoDir, CONFIG_FILE));
    return { config: parseConfig(bytes ? decodeText(bytes).text : '{}') };
  } catch (error) {
    // The broken file may well be the one that turned pushing off.
    const git = { autoCommit: false, autoPush: false, pullCode: false };
    return { config: v.parse(configSchema, { git }), problem: messageOf(error) };
  }
}
