import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../../e2e/support/repos.ts';
import { commentPath } from '../../../e2e/support/workspaces.ts';
import type { ListResult, PolicyName } from '../../../packages/core/src/index.ts';
import { median, timed } from '../../support/compare.ts';
import { sampleId } from '../../support/sampleComments.ts';
import { EventStream } from './EventStream.ts';
import { createLargeTeam, SIZES, sampleFiles } from './largeTeam.ts';
import { MeasuredServer } from './MeasuredServer.ts';

const TARGET_RATIO = 1.5;

export const ACTIONS = ['list a page of 20', 'save a reply', 'file change to event'] as const;
type Action = (typeof ACTIONS)[number];

let editCount = 0;

/** Changes a comment's first line as an editor would, and waits until the page has heard. */
export async function editFile(clone: string, id: string, stream: EventStream): Promise<number> {
  const [path, mark] = [join(clone, commentPath(id)), `Edit ${editCount++}.`];
  const text = readFileSync(path, 'utf8').replace(/\n---\n\n.*/, `\n---\n\n${mark}`);
  const heard = stream.next((event) => event.type === 'comment' && event.comment.body === mark);
  writeFileSync(path, text);
  return timed(() => heard);
}

async function startSynced(clone: string): Promise<MeasuredServer> {
  const server = await MeasuredServer.start(clone);
  await server.call('POST', 'sync', {});
  return server;
}

/** A dev server with a number of comments and an open page, and how long things took there. */
export class Subject {
  readonly size: number;
  readonly server: MeasuredServer;
  readonly #stream: EventStream;
  readonly #times = new Map<Action, number[]>(ACTIONS.map((action) => [action, []]));

  private constructor(size: number, server: MeasuredServer, stream: EventStream) {
    this.size = size;
    this.server = server;
    this.#stream = stream;
  }

  /** One of each size, the smallest first. */
  static async startAll(policy: PolicyName): Promise<Subject[]> {
    const starting = SIZES.toReversed().map(async (size) => {
      const clone = createLargeTeam(policy, size).clone('pm');
      // Writing a first mirror is slow, and is measured by scale-start.
      if (policy === 'dedicated') writeFiles(clone, Object.fromEntries(sampleFiles(size)));
      await (await startSynced(clone)).stop();
      // A new process, since one that has parsed thousands of files has warmer code, which would flatter the ratio.
      const server = await startSynced(clone);
      return new Subject(size, server, await EventStream.open(server.origin));
    });
    return (await Promise.all(starting)).reverse();
  }

  async #list(): Promise<void> {
    const { comments } = await this.server.call<ListResult>('GET', 'list?url=/page-0');
    if (comments.length !== 20) throw new Error(`The page has ${comments.length} comments.`);
  }

  /** Each action has comments of its own among the first hundred, which every size has. */
  #time(action: Action, turn: number): Promise<number> {
    if (action === 'list a page of 20') return timed(() => this.#list());
    if (action === 'save a reply') return timed(() => this.server.reply(sampleId(20 + (turn % 70))));
    return editFile(this.server.clone, sampleId(90 + (turn % 10)), this.#stream);
  }

  async measure(action: Action): Promise<void> {
    const times = this.#times.get(action) ?? [];
    times.push(await this.#time(action, times.length));
  }

  /** Prints each size against the smallest. */
  static report(subjects: Subject[]): void {
    for (const action of ACTIONS) {
      console.log(`  ${action}`);
      const [baseline = 0] = subjects.map((subject) => median(subject.#times.get(action) ?? []));
      for (const subject of subjects) {
        const times = (subject.#times.get(action) ?? []).toSorted((a, b) => a - b);
        const [ratio, slow = 0] = [median(times) / baseline, times[Math.floor(times.length * 0.95)]];
        const verdict = `at most ${TARGET_RATIO}x: ${ratio <= TARGET_RATIO ? 'met' : 'MISSED'}`;
        console.log(
          `    ${String(subject.size).padStart(6)}: median ${median(times).toFixed(2)} ms, 95th percentile ${slow.toFixed(1)} ms of ${times.length}${subject === subjects[0] ? '' : `: ${ratio.toFixed(2)}x (${verdict})`}`,
        );
      }
    }
  }

  stop(): Promise<void> {
    this.#stream.close();
    return this.server.stop();
  }
}
