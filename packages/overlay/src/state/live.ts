import {
  type Comment,
  type GitState,
  type ListResult,
  OPEN_STATUSES,
  type Outline,
  type Person,
  type ServerEvent,
} from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { loadOnDemand } from '../loadOnDemand.ts';
import { IS_PREVIEW } from '../preview/isPreview.ts';
import { openThreadId } from './panels.ts';
import { Refusal } from './Refusal.ts';
import { request } from './request.ts';
import { commentById, isOnThisPage, state, subscribe, update } from './store.ts';
import { shareStream } from './stream.ts';

/** A sync can bring hundreds of changes at once; they are counted together. */
const RECOUNT_DELAY_MS = 100;

let retry: (() => void) | undefined;
let isRecountDue = false;
/** Events that arrived during the latest fetch of the list, whose reply may be older than they are. */
let eventsDuringFetch: ServerEvent[] | undefined;
/** A change of page fetches only its comments, unless it cuts in on a fetch of everything. */
let needsAll = true;

/** Puts a comment into `state.comments`, wherever its page is. */
export function holdComment(comment: Comment): void {
  const others = state.comments.filter(({ id }) => id !== comment.id);
  const isOlder = ({ created, id }: Comment): boolean =>
    created === comment.created ? id > comment.id : created < comment.created;
  const index = others.findIndex(isOlder);
  others.splice(index < 0 ? others.length : index, 0, comment);
  update({ comments: others });
}

const tellNews = guarded(async (comment: Comment, before: Comment | undefined) =>
  (await loadOnDemand()).announceNews(comment, before),
);

function apply(event: ServerEvent): void {
  if (event.type === 'comment') {
    const { id, target, previousTarget } = event.comment;
    const isHere = [target, previousTarget].some(isOnThisPage);
    if (isHere || commentById(id) || id === openThreadId()) holdComment(event.comment);
  }
  if (event.type === 'removed') update({ comments: state.comments.filter(({ id }) => id !== event.id) });
  if (event.type === 'problems') update({ problems: event.problems });
  if (event.type === 'git-state') update({ git: event.state });
}

async function recount(): Promise<void> {
  isRecountDue = false;
  const revision = state.revision + 1;
  update({ revision });
  const { total } = await request<Outline>('GET', `outline?limit=1&status=${OPEN_STATUSES}`);
  if (revision === state.revision) update({ openCount: total });
}

/** Fetches one comment anew. It never rejects. */
async function refreshComment(id: string): Promise<void> {
  const before = commentById(id);
  try {
    const comment = await request<Comment>('GET', `comment?id=${encodeURIComponent(id)}`);
    if (commentById(id) === before) holdComment(comment);
  } catch (error) {
    if (error instanceof Refusal && commentById(id) === before) apply({ type: 'removed', id });
  }
}

async function fetchPage(): Promise<void> {
  const events: ServerEvent[] = [];
  eventsDuringFetch = events;
  try {
    const openId = openThreadId();
    const [{ comments, problems }, git, me] = await Promise.all([
      request<ListResult>('GET', `list?pinsOn=${encodeURIComponent(state.page)}`),
      needsAll && request<GitState>('GET', 'git-state'),
      needsAll && request<Person | null>('GET', 'me'),
      needsAll && recount(),
      openId && refreshComment(openId),
    ]);
    if (eventsDuringFetch !== events) return;
    needsAll = false;
    const open = commentById(openThreadId() ?? '');
    update({ comments, problems, loaded: true, unreachable: false, ...(git && { git, me: me || null }) });
    if (open && !commentById(open.id)) holdComment(open);
    events.forEach(apply);
  } catch {
    if (eventsDuringFetch === events) retry?.();
  } finally {
    if (eventsDuringFetch === events) eventsDuringFetch = undefined;
  }
}

/** Fetches all that is shown anew. It never rejects: a failure shows as `unreachable` and is retried. */
export function refresh(): Promise<void> {
  needsAll = true;
  return fetchPage();
}

function onEvent(event: ServerEvent | 'open'): void {
  if (event === 'open') return void refresh();
  eventsDuringFetch?.push(event);
  const before = event.type === 'comment' ? commentById(event.comment.id) : undefined;
  apply(event);
  if (event.type === 'comment' && commentById(event.comment.id)) tellNews(event.comment, before);
  if (event.type === 'git-state' || isRecountDue) return;
  isRecountDue = true;
  setTimeout(guarded(recount), RECOUNT_DELAY_MS);
}

/** Keeps `state.comments` to the comments of this page and the thread that is open. */
export function stayLive(signal: AbortSignal): void {
  let page = state.page;
  let openId = openThreadId();
  subscribe(() => {
    if (signal.aborted) return;
    const id = openThreadId();
    if (page !== state.page) void fetchPage();
    else if (id && id !== openId && !commentById(id)) {
      update({ loaded: false });
      void fetchPage();
    }
    page = state.page;
    openId = id;
  });
  signal.addEventListener('abort', () => {
    eventsDuringFetch = undefined;
    update({ comments: [], panel: null });
  });
  retry = IS_PREVIEW ? () => update({ unreachable: true }) : shareStream(onEvent, signal);
  if (IS_PREVIEW) void refresh();
}
