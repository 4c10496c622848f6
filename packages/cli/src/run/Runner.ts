import { type Comment, MargoError, type Repository, type Workspace } from '@margo/core';
import { printProgress, printWarning } from '../terminal/print.ts';
import { whenFound } from '../whenFound.ts';
import { approve, commandsOf, isApproved } from './approval.ts';
import { handOver, type Outcome } from './handOver.ts';
import { Ledger } from './Ledger.ts';
import { programOf } from './programOf.ts';
import { type Gate, reasonToSkip } from './reasonToSkip.ts';

export interface RunnerOptions {
  watch?: boolean;
  worktree?: boolean;
  yes?: boolean;
  timeout: number;
  maxPerHour: number;
  maxTries: number;
}

export interface Plan {
  commands: string[];
  isApproved: boolean;
  run: string[];
  skip: { id: string; reason: string }[];
}

/** On top of the commands' own time, for git. */
const LEASE_SLACK_MS = 5 * 60_000;

/** Decides which comments go to an agent, and when. */
export class Runner {
  readonly #workspace: Workspace;
  readonly #repo: Repository;
  readonly #options: RunnerOptions;
  readonly #ledger: Ledger;
  readonly #told = new Set<string>();

  constructor(workspace: Workspace, options: RunnerOptions) {
    if (!workspace.repository)
      throw new MargoError(
        'conflict',
        "This folder is not in a git repository, so an agent's changes could not be undone. Run git init first.",
      );
    this.#workspace = workspace;
    this.#repo = workspace.repository;
    this.#options = options;
    this.#ledger = new Ledger(workspace.stateFolder);
  }

  async #gate(): Promise<Gate> {
    const me = await this.#workspace.me();
    const people = [...(me ? [me] : []), ...this.#workspace.config.roster];
    const trusted = new Set(people.map(({ email }) => email.toLowerCase()));
    return { trusted, ledger: this.#ledger, maxTries: this.#options.maxTries };
  }

  /** What would happen now. It changes nothing. */
  async plan(): Promise<Plan> {
    const waiting = await this.#workspace.claims.waiting();
    const gate = waiting.length > 0 && (await this.#gate());
    const commands = commandsOf(this.#workspace);
    const plan: Plan = { commands, isApproved: isApproved(this.#workspace, commands), run: [], skip: [] };
    const { maxPerHour } = this.#options;
    for (const comment of waiting) {
      const isCapped = this.#ledger.runsInLastHour() + plan.run.length >= maxPerHour;
      const reason =
        (gate && reasonToSkip(comment, gate)) ||
        (isCapped && `this hour has reached --max-per-hour (${maxPerHour})`);
      if (reason) plan.skip.push({ id: comment.id, reason });
      else plan.run.push(comment.id);
    }
    return plan;
  }

  #tellOnce(message: string): void {
    if (!this.#told.has(message)) printWarning(message);
    this.#told.add(message);
  }

  async #sync(): Promise<void> {
    const { state, message } = (await this.#workspace.sync()).sync;
    if (message && state !== 'synced' && state !== 'local-only') this.#tellOnce(message);
  }

  /** Their threads would say for good that an agent is at work. */
  async #closeUnfinished(): Promise<void> {
    for (const run of this.#ledger.unfinished()) {
      const reply = {
        body: 'The agent was cut off, and may have left changes behind. Reply here to have it tried again.',
      };
      const onlyIf = ({ claimedBy }: Comment): boolean => claimedBy === run.agent;
      // It may have been deleted since.
      await this.#workspace
        .update(run.id, { reply, status: 'blocked' }, { ai: run.agent, onlyIf })
        .catch(() => {});
      await this.#ledger.end(run);
    }
  }

  async #runNext(signal: AbortSignal): Promise<Outcome | null> {
    const workspace = this.#workspace;
    const { timeout: timeoutMs, worktree = false } = this.#options;
    const { commands, run: ids, skip, ...plan } = await this.plan();
    for (const { id, reason } of skip) this.#tellOnce(`Skipped ${id}: ${reason}.`);
    if (ids.length === 0 || signal.aborted) return null;
    // --yes stands for the commands that were there at the start, not for what a teammate pushes later.
    if (!plan.isApproved) await approve(workspace, commands, false, signal);

    const gate = await this.#gate();
    const claim = {
      agent: programOf(commands[0] ?? ''),
      leaseMs: timeoutMs * commands.length + LEASE_SLACK_MS,
    };
    const comment = await workspace.claims.next(claim, (each) => !reasonToSkip(each, gate));
    if (!comment) return null;
    const run = await this.#ledger.begin(comment, claim.agent);
    await this.#sync();
    const outcome = await handOver(
      { workspace, repo: this.#repo, commands, timeoutMs, worktree, signal },
      comment,
      claim.agent,
    );
    // What looks deleted may be on the branch that the person has left meanwhile, where it is still claimed.
    const isUnanswered = outcome.outcome === 'stopped' || outcome.outcome === 'deleted';
    await (outcome.isAgentMissing ? this.#ledger.forget(run) : this.#ledger.end(run, { isUnanswered }));
    // Whoever has pulled the switch should not wait for the network.
    await (signal.aborted ? workspace.commitPending() : this.#sync());
    return outcome;
  }

  async run(signal: AbortSignal, onOutcome: (outcome: Outcome) => void): Promise<void> {
    const workspace = this.#workspace;
    const { watch, yes = false } = this.#options;
    await approve(workspace, commandsOf(workspace), yes, signal);
    await this.#closeUnfinished();
    await this.#sync();
    if (watch) {
      await workspace.start();
      printProgress('Watching for comments. Ctrl+C or margo run --stop ends it.');
    }
    const next = (): Promise<Outcome | null> => this.#runNext(signal);
    while (!signal.aborted) {
      const outcome = await (watch ? whenFound(workspace, signal, next) : next());
      if (!outcome) return;
      onOutcome(outcome);
      if (outcome.isAgentMissing) return;
    }
  }
}
