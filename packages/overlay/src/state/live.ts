import type { Comment, GitState, ListResult, Person, ServerEvent } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { request, routeUrl } from './request.ts';
import { commentById, state, update } from './store.ts';

const RECONNECT_DELAY_MS = 2000;

let stream: EventSource | undefined;
let reconnectTimer: number | undefined;
/** Events that arrived during the latest fetch of the list, whose reply may be older than they are. */
let eventsDuringFetch: ServerEvent[] | undefined;

function withComment(changed: Comment): Comment[] {
  if (commentById(changed.id)) return state.comments.map((old) => (old.id === changed.id ? changed : old));
  return [changed, ...state.comments].sort((a, b) => b.created.localeCompare(a.created));
}

function apply(event: ServerEvent): void {
  if (event.type === 'comment') update({ comments: withComment(event.comment) });
  if (event.type === 'removed') update({ comments: state.comments.filter(({ id }) => id !== event.id) });
  if (event.type === 'problems') update({ problems: event.problems });
  if (event.type === 'git-state') update({ git: event.state });
}

function reconnectSoon(): void {
  disconnect();
  update({ unreachable: true });
  reconnectTimer = window.setTimeout(guarded(connect), RECONNECT_DELAY_MS);
}

/** Fetches everything anew. It never rejects: a failure shows as `unreachable` and is retried. */
export async function refresh(): Promise<void> {
  const events: ServerEvent[] = [];
  eventsDuringFetch = events;
  try {
    const [{ comments, problems }, git, me] = await Promise.all([
      request<ListResult>('GET', 'list'),
      request<GitState>('GET', 'git-state'),
      request<Person | null>('GET', 'me'),
    ]);
    if (eventsDuringFetch !== events) return;
    update({ comments, problems, git, me, loaded: true, unreachable: false });
    events.forEach(apply);
  } catch {
    if (eventsDuringFetch === events) reconnectSoon();
  } finally {
    if (eventsDuringFetch === events) eventsDuringFetch = undefined;
  }
}

function disconnect(): void {
  clearTimeout(reconnectTimer);
  stream?.close();
}

function connect(): void {
  disconnect();
  // Browsers allow six connections to a host, and the app needs them more than a hidden tab does.
  if (document.hidden) return;
  stream = new EventSource(routeUrl('events'));
  stream.onopen = guarded(refresh);
  stream.onerror = guarded(reconnectSoon);
  stream.onmessage = guarded(({ data }: MessageEvent<string>) => {
    const event: ServerEvent = JSON.parse(data);
    eventsDuringFetch?.push(event);
    apply(event);
  });
}

export function stayLive(signal: AbortSignal): void {
  document.addEventListener('visibilitychange', guarded(connect), { signal });
  signal.addEventListener('abort', () => {
    disconnect();
    eventsDuringFetch = undefined;
    update({ comments: [], panel: null });
  });
  connect();
}
