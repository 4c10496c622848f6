import { resolve } from 'node:path';
import { type Comment, lastAppUrl, MargoError, OPEN_STATUSES, type Workspace } from '@margo/core';
import { type Command, Option } from 'commander';
import type { Pinned, PinReport } from '../check/checkPins.ts';
import { formatReports } from '../check/formatReports.ts';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { runningAgent } from '../options/agentOption.ts';
import { parseDuration } from '../options/numbers.ts';
import { parseAppUrl } from '../options/parseAppUrl.ts';
import { printError, printResult, printWarning } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface CheckOptions {
  url?: URL;
  screenshot?: string | true;
  fix?: string;
  storageState?: string;
  browser?: string;
  patience: number;
}

function appUrlOf(workspace: Workspace): URL {
  const known = lastAppUrl(workspace) ?? workspace.config.workspace.appUrl?.dev;
  if (known && /^https?:/i.test(known) && URL.canParse(known)) return new URL(known);
  throw new MargoError(
    'invalid',
    'Where does the app run? Give --url, as in --url http://localhost:5173, or set workspace.appUrl.dev in .margo/config.json.',
  );
}

function isPinned(comment: Comment): comment is Pinned {
  const { url, selector, text, role, coords, textAnchor, gapAnchor, wholePage } = comment.target ?? {};
  return Boolean(url && (selector || text || role || coords || textAnchor || gapAnchor || wholePage));
}

async function pinsToCheck(workspace: Workspace, id: string | undefined): Promise<Pinned[]> {
  if (id === undefined) {
    const { comments, problems } = await workspace.list({ status: OPEN_STATUSES });
    for (const { message } of problems) printWarning(message);
    return comments.filter(isPinned);
  }
  const comment = await workspace.get(id);
  if (isPinned(comment)) return [comment];
  throw new MargoError('conflict', `${id} is not pinned to anything. Pin it with margo repin.`);
}

async function storeFreshTarget(
  workspace: Workspace,
  { freshTarget, ...report }: PinReport,
): Promise<PinReport & { fixed: boolean }> {
  if (!freshTarget) {
    printError(`${report.id} is ${report.state}, so there is no sure element to store. Use margo repin.`);
    return { ...report, fixed: false };
  }
  const keepsPreviousTarget =
    report.state === 'exact' || workspace.claims.isRepinned(await workspace.get(report.id));
  await workspace.update(
    report.id,
    { target: { ...freshTarget, url: report.url } },
    { ai: runningAgent(), keepsPreviousTarget },
  );
  await workspace.commitPending();
  return {
    ...report,
    state: 'exact',
    confidence: 1,
    note: `it was ${report.state}, and a fresh anchor is stored`,
    fixed: true,
  };
}

async function check(
  { cwd, json }: CommandContext,
  id: string | undefined,
  options: CheckOptions,
): Promise<void> {
  const { screenshot, fix, storageState, browser, patience: patienceMs } = options;
  if (id && fix && id !== fix) throw new MargoError('invalid', 'Give one id, after --fix.');
  await withWorkspace(cwd, async (workspace) => {
    const comments = await pinsToCheck(workspace, fix ?? id);
    if (comments.length === 0) return printResult(json, [], () => ['No open pins.']);
    if (comments.length > 1 && /\.png$/i.test(String(screenshot)))
      throw new MargoError('invalid', 'One file cannot hold several pictures. Give an id, or a folder.');
    const appUrl = options.url ?? appUrlOf(workspace);
    const pictures =
      screenshot === true ? workspace.localFolder('screenshots') : screenshot && resolve(cwd, screenshot);
    // Playwright takes longer to load than any other command takes to run.
    const { checkPins } = await import('../check/checkPins.ts');
    const found = await checkPins(comments, {
      ...{ appUrl, patienceMs, pictures, browser },
      storageState: storageState && resolve(cwd, storageState),
      wantsFreshTarget: Boolean(fix),
    });
    const reports = fix ? await Promise.all(found.map((each) => storeFreshTarget(workspace, each))) : found;
    printResult(json, reports, () => formatReports(reports));
    if (reports.some(({ state }) => (fix ? state !== 'exact' : state === 'orphaned'))) process.exitCode = 1;
  });
}

export function addCheck(program: Command): void {
  const command: Command = program
    .command('check')
    .description('open the running app in a browser and say whether each open pin finds its element')
    .argument('[id]', 'only this comment')
    .option(
      '--url <url>',
      "the app's address; by default where it was last open, else workspace.appUrl.dev",
      parseAppUrl,
    )
    .option('--screenshot [path]', 'save a picture of each element, by default in .margo/local/screenshots')
    .option('--fix <id>', 'store a fresh anchor for the element that this pin finds')
    .option('--storage-state <file>', 'a login that Playwright has saved')
    .option('--browser <file>', 'the Chrome or Chromium to use')
    .addOption(
      new Option('--patience <time>', 'how long a page may take to draw')
        .argParser(parseDuration)
        .default(3000, '3s'),
    )
    .action((id: string | undefined, options: CheckOptions) => {
      // In `check --screenshot c-41be07d2a9` the id is read as the option's path.
      const isId = !id && /^c-[\w-]+$/.test(String(options.screenshot));
      if (isId)
        return check(contextOf(command), String(options.screenshot), { ...options, screenshot: true });
      return check(contextOf(command), id, options);
    });
  withExamples(
    command,
    'margo check --url http://localhost:5173',
    'margo check c-41be07d2a9 --screenshot',
    'margo check --fix c-41be07d2a9',
  );
}
