import {
  type Comment,
  type ListQuery,
  listQueryFrom,
  outlineOf,
  pageKey,
  runQuery,
  type Snapshot,
  type Target,
} from '@margo/core/shared';
import { Refusal } from '../state/Refusal.ts';
import { previewFileUrl } from './previewFileUrl.ts';

let fetched: Promise<Snapshot> | undefined;

async function fetchSnapshot(): Promise<Snapshot> {
  try {
    return await (await fetch(previewFileUrl('snapshot.json'))).json();
  } catch (error) {
    fetched = undefined;
    throw error;
  }
}

function onPage(comments: Comment[], { url, pinsOn }: ListQuery): Comment[] {
  const page = url ?? pinsOn;
  const isThere = (target?: Target | null): boolean => Boolean(target?.url && pageKey(target.url) === page);
  if (page === undefined) return comments;
  return comments.filter(
    ({ target, previousTarget }) => isThere(target) || (!url && isThere(previousTarget)),
  );
}

/** Stands in for the routes that read. `call` is a method and a route, as in `GET list?limit=1`. */
export async function answerFromSnapshot(call: string): Promise<unknown> {
  fetched ??= fetchSnapshot();
  const { comments, people } = await fetched;
  const [route = '', search] = call.split('?');
  const parameters = new URLSearchParams(search);
  const query = listQueryFrom(parameters);
  const answers: Record<string, () => unknown> = {
    'GET list': () => ({ ...runQuery(onPage(comments, query), query), problems: [] }),
    'GET outline': () => ({ ...outlineOf(onPage(comments, query), query), problems: [] }),
    'GET comment': () => comments.find(({ id }) => id === parameters.get('id')),
    'GET people': () => ({ people }),
    'GET me': () => null,
    'GET git-state': () => null,
  };
  const answer = answers[route]?.();
  if (answer === undefined) throw new Refusal('This preview does not have that. Run the app locally.');
  return answer;
}
