import { MargoError, type Target } from '@margo/core';
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface PinOptions {
  selector?: string;
  text?: string;
  phrase?: string;
  wholePage?: boolean;
  target?: Partial<Target>;
}

/** People paste the whole address from the browser, or leave out the first slash. */
export function pagePath(value: string): string {
  const path = value.replace(/^https?:\/\/[^/?#]*/i, '');
  return path.startsWith('/') ? path : `/${path}`;
}

function filled(value: string): string {
  if (value.trim()) return value.trim();
  throw new InvalidArgumentError('It is empty.');
}

function parseTarget(json: string): Partial<Target> {
  try {
    const target: unknown = JSON.parse(json);
    if (target && typeof target === 'object' && !Array.isArray(target)) return target as Partial<Target>;
  } catch {
    // The cure is the same as for JSON of another kind.
  }
  throw new InvalidArgumentError('Give a JSON object, as `target` is in margo list --json.');
}

export function withPinOptions(command: Command): Command {
  return command
    .option('--selector <css>', 'the element, by a CSS selector', filled)
    .option('--text <text>', 'the element, by all of its text; best with --selector', filled)
    .option('--phrase <text>', 'some words within a longer text', filled)
    .addOption(new Option('--whole-page', 'the page as a whole').conflicts(['selector', 'text', 'phrase']))
    .option('--target <json>', 'any kind of pin, such as a gap or an area, as JSON', parseTarget);
}

/** All but the page, unless `--target` has one. */
export function pinOf({ selector, text, phrase, wholePage, target }: PinOptions): Partial<Target> {
  if (!(selector || text || phrase || wholePage || target))
    throw new MargoError('invalid', 'Say what to pin: give --selector, --text, --phrase or --whole-page.');
  return {
    ...target,
    ...(selector && { selector }),
    ...(text && { text }),
    ...(phrase && { textAnchor: { phrase } }),
    ...(wholePage && { wholePage, selector: 'body' }),
  };
}
