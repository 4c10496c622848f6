import { join } from 'node:path';
import { type Comment, type Finding, MargoError, pageKey, type Target, writeFileAtomic } from '@margo/core';
import type { BrowserContext } from 'playwright-core';
import { printProgress } from '../terminal/print.ts';
import { type BrowserOptions, firstLineOf, withBrowser } from './openBrowser.ts';
import { Visit, windowOf } from './Visit.ts';

export interface CheckOptions extends BrowserOptions {
  appUrl: URL;
  patienceMs: number;
  /** A folder, or a file that ends in `.png`. */
  pictures?: string;
  wantsFreshTarget?: boolean;
}

export interface PinReport extends Finding {
  id: string;
  url: string;
  screenshot?: string;
  note?: string;
  freshTarget?: Target;
}

export type Pinned = Comment & { target: Target };

function unfound({ id, target }: Pinned, note: string): PinReport {
  return { id, url: target.url, state: 'orphaned', confidence: 0, note };
}

/** Each page is opened once for each kind of window that it was seen in. */
function byVisit(comments: Pinned[]): Pinned[][] {
  const visits = new Map<string, Pinned[]>();
  for (const comment of comments) {
    const key = JSON.stringify([pageKey(comment.target.url), windowOf(comment.target)]);
    visits.set(key, [...(visits.get(key) ?? []), comment]);
  }
  return [...visits.values()];
}

async function savePicture(visit: Visit, { id, target }: Pinned, place: string): Promise<string | undefined> {
  const picture = await visit.photograph(target);
  if (!picture) return undefined;
  const name = /\.png$/i.test(place) ? place.slice(0, -'.png'.length) : join(place, id);
  await writeFileAtomic(`${name}.${picture.extension}`, picture.image);
  return `${name}.${picture.extension}`;
}

async function report(
  visit: Visit,
  url: URL,
  comment: Pinned,
  finding: Finding,
  options: CheckOptions,
): Promise<PinReport> {
  const { id, target, previousTarget } = comment;
  const { pictures, wantsFreshTarget } = options;
  const isLost = finding.state === 'orphaned';
  const [earlier] = isLost && previousTarget ? await visit.find([{ target: previousTarget }], 0) : [];
  const earlierNote =
    earlier?.state === 'exact' &&
    'the pin from before the re-pin is found: the re-pin is wrong, or its code is not here';
  const selectorNote =
    finding.state !== 'exact' &&
    target.selector &&
    (await visit.isInvalidSelector(target.selector)) &&
    'its selector is not valid CSS';
  return {
    id,
    url: target.url,
    ...finding,
    note: finding.state === 'exact' ? undefined : selectorNote || earlierNote || visit.doubtAbout(url),
    screenshot: pictures && (await savePicture(visit, comment, pictures)),
    freshTarget:
      wantsFreshTarget && (finding.state === 'exact' || !visit.doubtAbout(url))
        ? await visit.recapture(target)
        : undefined,
  };
}

async function checkPage(
  context: BrowserContext,
  comments: Pinned[],
  options: CheckOptions,
): Promise<PinReport[]> {
  const { appUrl } = options;
  const { target } = comments[0] as Pinned;
  const url = URL.canParse(target.url, appUrl.href) ? new URL(target.url, appUrl) : undefined;
  // The file came through git, and must not send a signed-in browser anywhere else.
  if (url?.origin !== appUrl.origin || url.protocol !== appUrl.protocol)
    return comments.map((comment) => unfound(comment, 'its page is not in this app'));
  const visit = await Visit.open(context, url, target).catch((error) => firstLineOf(error));
  if (typeof visit === 'string') {
    if (!/ERR_(CONNECTION_REFUSED|NAME_NOT_RESOLVED|ADDRESS_UNREACHABLE|UNSAFE_PORT)/.test(visit))
      return comments.map((comment) => unfound(comment, `its page did not load: ${visit}`));
    throw new MargoError(
      'unavailable',
      `Nothing answers at ${appUrl.origin}. Start the app, or give its address with --url.`,
    );
  }
  const pins = comments.map((comment) => ({ target: comment.target, suggestion: comment.suggestion }));
  const reports: PinReport[] = [];
  for (const [index, finding] of (await visit.find(pins, options.patienceMs)).entries())
    reports.push(await report(visit, url, comments[index] as Pinned, finding, options));
  await visit.close();
  return reports;
}

/** Opens the running app and looks for each pin as the overlay does. */
export function checkPins(comments: Pinned[], options: CheckOptions): Promise<PinReport[]> {
  const visits = byVisit(comments);
  printProgress(`Opening ${options.appUrl.origin} in a browser…`);
  return withBrowser(options, async (context) => {
    const reports: PinReport[] = [];
    for (const [index, onPage] of visits.entries()) {
      printProgress(`${index + 1}/${visits.length} ${onPage[0]?.target.url}`);
      reports.push(...(await checkPage(context, onPage, options)));
    }
    return reports;
  });
}
