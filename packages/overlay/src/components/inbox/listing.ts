import { type Comment, type ListResult, OPEN_STATUSES, type Outline } from '@margo/core/shared';
import { guarded } from '../../guarded.ts';
import { t } from '../../locales/t.ts';
import { announce } from '../../state/announce.ts';
import { request } from '../../state/request.ts';
import { state, update } from '../../state/store.ts';

/** A few screens of rows: what opens unasked, and what "Show more" adds. */
const ROWS_AT_A_TIME = 30;
const PAGES_AT_A_TIME = 50;
/** Each open page is a request of its own. */
const MAX_OPEN_UNASKED = 12;

export const FILTERS = ['status', 'type', 'author', 'branch'] as const;
export type Filter = (typeof FILTERS)[number];
type Query = Partial<Record<Filter | 'q' | 'waitingFor', string>>;

export interface Group {
  /** A `pageKey`, or null for comments on no page. */
  url: string | null;
  count: number;
  /** None while the group is folded. */
  rows: Comment[];
}

interface Listing {
  total: number;
  groups: Group[];
  branches: string[];
  waitingCount: number;
  /** Whether there is any comment at all, resolved or not. */
  hasAny: boolean;
}

export let query: Query = {};
/** Undefined until the first answer. It stays while the next is fetched, so that nothing flickers. */
export let listing: Listing | undefined;
export let hasFailed = false;

/** How many rows of a page were asked for; 0 folds it. */
const rowLimits = new Map<string | null, number>();
let pageLimit = PAGES_AT_A_TIME;
let listedFor = '';
let isFetching = false;
let announcesCount = false;

export function narrow(change: Query | null): void {
  query = change ? { ...query, ...change } : {};
  rowLimits.clear();
  pageLimit = PAGES_AT_A_TIME;
  announcesCount = true;
  update();
}

export function toggleGroup({ url, rows }: Group): void {
  rowLimits.set(url, rows.length ? 0 : ROWS_AT_A_TIME);
  update();
}

export function showMoreRows({ url, rows }: Group): void {
  rowLimits.set(url, rows.length + ROWS_AT_A_TIME);
  update();
}

export function showMorePages(): void {
  pageLimit += PAGES_AT_A_TIME;
  update();
}

export function shownRows(): Comment[] {
  return listing?.groups.flatMap(({ rows }) => rows) ?? [];
}

function get<Result>(
  route: string,
  parameters: Record<string, string | number | undefined>,
): Promise<Result> {
  const given = Object.entries(parameters).map(([name, value]) => [name, String(value ?? '')]);
  return request('GET', `${route}?${new URLSearchParams(given)}`);
}

/** Pages open from the top until there is enough to read, apart from those opened or folded by hand. */
function withRows(pages: Outline['pages'], filters: Query): Promise<Group[]> {
  let room = ROWS_AT_A_TIME;
  return Promise.all(
    pages.map(async ({ url, count }, index) => {
      const unasked = room > 0 && index < MAX_OPEN_UNASKED ? ROWS_AT_A_TIME : 0;
      const limit = rowLimits.get(url) ?? unasked;
      room -= count;
      const where = url === null ? { unplaced: 'true' } : { url };
      const rows = limit ? (await get<ListResult>('list', { ...filters, ...where, limit })).comments : [];
      return { url, count, rows };
    }),
  );
}

async function fetchListing(): Promise<Listing> {
  const { page, me, showResolved } = state;
  const includesClosed = showResolved || query.q?.trim();
  const filters = { ...query, status: query.status || (includesClosed ? '' : OPEN_STATUSES.join()) };
  const [outline, here, waiting, all] = await Promise.all([
    get<Outline>('outline', { ...filters, limit: pageLimit }),
    get<Outline>('outline', { ...filters, url: page }),
    me && get<Outline>('outline', { waitingFor: me.email, limit: 1 }),
    get<Outline>('outline', { limit: 1 }),
  ]);
  const groups = await withRows([...here.pages, ...outline.pages.filter(({ url }) => url !== page)], filters);
  return {
    total: outline.total,
    groups,
    branches: all.branches,
    waitingCount: waiting?.total ?? 0,
    hasAny: all.total > 0,
  };
}

/** Fetches the listing if anything that it depends on has changed: one fetch at a time, however fast one types. */
export const keepListed: () => void = guarded(async () => {
  const { revision, page, showResolved, me } = state;
  const inputs = JSON.stringify([revision, page, showResolved, me, query, pageLimit, [...rowLimits]]);
  if (isFetching || inputs === listedFor) return;
  listedFor = inputs;
  isFetching = true;
  const announces = announcesCount;
  announcesCount = false;
  try {
    listing = await fetchListing();
    hasFailed = false;
    if (announces) announce(t('inbox.found', { count: listing.total }));
  } catch {
    hasFailed = true;
  }
  isFetching = false;
  update();
});

export function listAgain(): void {
  listedFor = '';
  update();
}
