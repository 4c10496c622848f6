import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Team } from '../../../../e2e/support/repos.ts';
import { type Comment, messageOf } from '../../../../packages/core/src/index.ts';
import { readFileIfPresent } from '../../../../packages/core/src/store/files.ts';
import { type Outcome, outcomeOf } from '../outcome.ts';
import { commentsOfNewcomer, createMargoTeam, findRemoteFaults, gitLines } from '../team.ts';
import { findWriteFaults, type Write } from '../writes.ts';
import { Member } from './Member.ts';
import { PEOPLE, type Plan, planOf, type Step } from './plan.ts';
import { changeThread, pickThread, startThread } from './write.ts';

function pullKind(pick: number): '--rebase' | '--no-rebase' {
  return pick % 2 === 0 ? '--rebase' : '--no-rebase';
}

/** Three people work through a plan in real clones, while a record is kept of what margo owes them. */
class Simulation {
  readonly #team: Team;
  readonly #members: Member[];
  readonly #events: string[];
  readonly #writes: Write[] = [];
  readonly #pushedByPeople: Set<string>;

  constructor(team: Team, members: Member[], events: string[]) {
    this.#team = team;
    this.#members = members;
    this.#events = events;
    this.#pushedByPeople = new Set(gitLines(team.remote, 'rev-list', '--all'));
  }

  async #write(member: Member, kind: Write['kind'], { pick, progress }: Step, text: string): Promise<string> {
    let comments = await member.comments();
    if (comments.length === 0 && this.#writes.length > 0) {
      await member.sync();
      comments = await member.comments();
    }
    const thread = pickThread(comments, pick);
    const write = await (kind === 'comment' || !thread
      ? startThread(member, text)
      : changeThread(member, thread, kind, text, pick));
    member.noteSave();
    // The first goes out at once, so that the others have a thread to meet in.
    if (progress === 'synced' || this.#writes.length === 0) await member.sync();
    else if (progress === 'committed') await member.commitComments();
    this.#writes.push(write);
    return member.isOnline ? write.kind : `${write.kind}, offline`;
  }

  /** Gives the name of what was done. */
  async #perform(member: Member, step: Step, text: string): Promise<string> {
    const { action, pick } = step;
    if (!member.isOnline && /^(pull|push)/.test(action)) return 'no pull or push, being offline';
    switch (action) {
      case 'sync':
        await member.sync();
        break;
      case 'sync all at once':
        await this.#syncAllAtOnce();
        break;
      case 'restart':
        await member.restart();
        break;
      case 'go offline or online':
        member.setOnline(!member.isOnline);
        break;
      case 'edit code':
        member.editCode(text, pick);
        break;
      case 'stage code':
        member.stageCode(text, pick);
        break;
      case 'commit code':
        member.commitCode(text, pick);
        break;
      case 'push code':
        for (const commit of await member.pushCode(pullKind(pick))) this.#pushedByPeople.add(commit);
        break;
      case 'pull --rebase':
        await member.pull('--rebase');
        break;
      case 'pull --no-rebase':
        await member.pull('--no-rebase');
        break;
      default:
        return this.#write(member, action, step, text);
    }
    return action;
  }

  async #syncAllAtOnce(): Promise<void> {
    // All must end before a failure removes their folders.
    const results = await Promise.allSettled(this.#members.map((member) => member.sync()));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  async play(steps: Step[]): Promise<void> {
    for (const [index, step] of steps.entries()) {
      const member = this.#members[step.who];
      if (!member) throw new Error(`Step ${index} names nobody.`);
      try {
        this.#events.push(await this.#perform(member, step, `Step ${index} by ${member.name}`));
      } catch (error) {
        throw new Error(`Step ${index}, ${step.action}: ${messageOf(error)}`);
      }
    }
  }

  /** One round each sends everything, so a second for all but the last must bring everything. */
  async settle(): Promise<string[]> {
    const faults: string[] = [];
    for (const member of this.#members) member.setOnline(true);
    for (const member of [...this.#members, ...this.#members.slice(0, -1)]) {
      const { sync } = await member.sync();
      if (sync.pending > 0) faults.push(`${member.name} is online, yet ${JSON.stringify(sync)}`);
    }
    return faults;
  }

  #wasDeleted(id: string): boolean {
    return this.#writes.some((write) => write.kind === 'delete' && write.id === id);
  }

  async #findDifferences(
    when: string,
    expected: Comment[],
    matters = (_id: string) => true,
  ): Promise<string[]> {
    const faults: string[] = [];
    for (const member of this.#members) {
      const own = await member.comments();
      for (const id of new Set([...own, ...expected].map((comment) => comment.id).filter(matters))) {
        const [seen, agreed] = [own, expected].map((list) => list.find((comment) => comment.id === id));
        if (isDeepStrictEqual(seen, agreed)) continue;
        faults.push(`${when}, ${member.name} sees ${JSON.stringify(seen)}, not ${JSON.stringify(agreed)}`);
      }
    }
    return faults;
  }

  async #pullOnceMore(agreed: Comment[]): Promise<string[]> {
    for (const [index, member] of this.#members.entries())
      await member.pull(pullKind(index + this.#writes.length));
    const faults = await this.#findDifferences('after a last pull', agreed);
    if (faults.length === 0) return [];
    // A rebase replays what a deleter wrote before deleting onto the revived thread. That must then spread.
    if ((await this.#findDifferences('', agreed, (id) => !this.#wasDeleted(id))).length > 0) return faults;
    this.#events.push('seeds whose last pull added to a revived thread');
    const unsent = await this.settle();
    const comments = (await this.#members[0]?.comments()) ?? [];
    return [
      ...unsent,
      ...findWriteFaults(this.#writes, comments),
      ...(await this.#findDifferences('after a last pull and sync', comments)),
    ];
  }

  async judge(): Promise<string[]> {
    const { folder, comments } = await commentsOfNewcomer(this.#team);
    const decisions = String(readFileIfPresent(join(folder, '.margo', 'decisions.md')));
    const faults = [
      ...findWriteFaults(this.#writes, comments),
      ...findRemoteFaults(this.#team.remote, this.#pushedByPeople),
      ...this.#writes.flatMap((write) =>
        write.kind === 'status' && write.decision && !decisions.includes(write.decision)
          ? `the decision "${write.decision}" is lost`
          : [],
      ),
    ];
    faults.push(...(await this.#findDifferences('after syncing', comments)));
    faults.push(...(await this.#pullOnceMore(comments)));
    for (const { id, conflicts } of comments) {
      if (this.#wasDeleted(id)) this.#events.push('threads that ended revived');
      if (conflicts) this.#events.push('threads that ended with rival wordings');
    }
    return faults;
  }
}

async function playPlan({ policy, steps }: Plan, events: string[] = []): Promise<string[]> {
  const team = createMargoTeam(policy);
  const members = await Promise.all(PEOPLE.map((name) => Member.join(team, name)));
  try {
    events.push(`seeds with policy ${policy}`);
    const simulation = new Simulation(team, members, events);
    await simulation.play(steps);
    return [...(await simulation.settle()), ...(await simulation.judge())];
  } finally {
    await Promise.all(members.map(({ workspace }) => workspace.close()));
    rmSync(team.root, { recursive: true, force: true, maxRetries: 5 });
  }
}

export function simulate(seed: number): Promise<Outcome> {
  return outcomeOf(seed, (events) => playPlan(planOf(seed), events));
}
