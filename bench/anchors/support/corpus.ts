import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Lab } from './Lab.ts';
import type { Extras, Outcome } from './outcome.ts';

/** The weights are fitted on these projects alone, so that the others show how they carry over. */
const TUNING_PROJECT = /^(adminlte|bulma|sb-admin)-[\da-f]{7}$/;

/** A folder with `old.html`, `new.html` and `cases.json`. */
export interface Pair {
  name: string;
  isForTuning: boolean;
  read: (file: string) => string;
}

export function readCorpus(path: string | undefined): Pair[] {
  // npm runs scripts in the checkout, and names the caller's folder in INIT_CWD.
  const folder = path && resolve(process.env.INIT_CWD ?? '.', path);
  const names =
    folder && existsSync(folder)
      ? readdirSync(folder).filter((name) => existsSync(join(folder, name, 'cases.json')))
      : [];
  if (!folder || !names.length) {
    console.error(
      'Give the path of a corpus: a folder of folders, each with old.html, new.html and cases.json.',
    );
    process.exit(2);
  }
  return names.sort().map((name) => ({
    name,
    isForTuning: TUNING_PROJECT.test(name),
    read: (file) => readFileSync(join(folder, name, file), 'utf8'),
  }));
}

export async function runPairs(lab: Lab, pairs: Pair[], extras: Extras): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const { name, read } of pairs) {
    const cases = JSON.parse(read('cases.json'));
    await lab.load(read('old.html'));
    const pins = await lab.call('pinCases', cases, extras);
    await lab.load(read('new.html'));
    const judged = await lab.call('judgeCases', cases, pins, extras);
    outcomes.push(...judged.map((outcome) => ({ ...outcome, name: `${name} ${outcome.name}` })));
  }
  return outcomes;
}
