import type { Repository } from '../git/Repository.ts';
import type { Comment, FixState } from '../shared/api.ts';

/** When the work that is up for review was asked for: a commit from before that answers an earlier request. */
function askedAt({ created, replies }: Comment): string {
  const answer = replies.findLastIndex(({ ai }) => ai);
  const earlierAnswer = replies
    .slice(0, Math.max(answer, 0))
    .findLastIndex(({ ai }, index) => ai && replies[index + 1]?.ai === false);
  return earlierAnswer < 0 ? created : (replies[earlierAnswer + 1]?.created ?? created);
}

/** Allows for clocks that differ between the commenter's machine and the agent's. */
const CLOCK_SLACK_SECONDS = 120;

/** Where the commit with the trailer `Margo-Comment: <id>` is, as far as this clone knows. */
export async function findFix(
  repo: Repository,
  comment: Comment,
  upstreamTip: string | null,
): Promise<FixState> {
  const since = Math.floor(Date.parse(askedAt(comment)) / 1000) - CLOCK_SLACK_SECONDS;
  const trailer = `^Margo-Comment:(.*[ ,])?${comment.id}([ ,].*)?$`;
  const filter = [
    '--max-count=1',
    '-E',
    '-i',
    `--grep=${trailer}`,
    ...(since > 0 ? [`--max-age=${since}`] : []),
  ];
  const search = async (...revisions: string[]): Promise<string> =>
    (await repo.run(['rev-list', ...filter, ...revisions, '--'])).stdout.toString().trim();

  const incoming = upstreamTip && (await search(upstreamTip, '^HEAD'));
  const here = !incoming && (await search('HEAD'));
  if (here) return { place: 'here', commit: here };
  const elsewhere = incoming || (await search('--branches', '--remotes'));
  return elsewhere ? { place: 'elsewhere', commit: elsewhere } : { place: 'unknown' };
}
