import type { Target } from '../comment/schema.ts';
import type { Comment, Person, Snapshot } from '../shared/api.ts';
import { handleOf, mentionsIn } from '../shared/attention.ts';

const WORD = String.raw`\p{L}\p{N}`;
/** Also as a URL spells it. The lengths are those of the mail standard, and keep the search linear. */
const ADDRESS = new RegExp(
  String.raw`[${WORD}._%+'-]{1,64}(?:@|%40|%2540)[${WORD}-]{1,63}(?:\.[${WORD}-]{1,63}){0,8}\.\p{L}{2,63}`,
  'gu',
);
/** As in `logo@2x.png`. */
const IMAGE_NAME = /\.(png|jpe?g|webp|avif|gif|svg)$/i;

function withoutAddresses<Value>(value: Value): Value {
  if (typeof value === 'string')
    return value.replace(ADDRESS, (found) => (IMAGE_NAME.test(found) ? found : '(address hidden)')) as Value;
  if (Array.isArray(value)) return value.map(withoutAddresses) as Value;
  if (!value || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(withoutAddresses)) as Value;
}

/** What tells of the code is for agents. */
function publicTarget({ source, commit, dirty, styles, ...target }: Target): Target {
  return target;
}

/** Gives each author an id in place of their address, and collects who they are. */
class Pseudonyms {
  readonly #people = new Map<string, Person>();
  readonly #known: Map<string, Person>;
  readonly #mentioned: Set<string>;

  constructor(known: Person[], mentioned: string[]) {
    this.#known = new Map(known.map((person) => [person.email.toLowerCase(), person]));
    this.#mentioned = new Set(mentioned);
  }

  get people(): Person[] {
    return [...this.#people.values()];
  }

  idOf(address: string): string {
    if (!address) return '';
    const key = address.toLowerCase();
    const person = this.#people.get(key) ?? this.#add(key);
    return person.email;
  }

  #add(key: string): Person {
    const { name = key, role } = this.#known.get(key) ?? {};
    // A handle that a comment mentions is public anyway, and the overlay shows the name for it.
    const id = this.#mentioned.delete(handleOf(key)) ? handleOf(key) : `person-${this.#people.size + 1}`;
    const person = { email: id, name: withoutDomain(name), ...(role && { role }) };
    this.#people.set(key, person);
    return person;
  }
}

/** Some people give git their address as their name. */
function withoutDomain(name: string): string {
  return name.replace(/@[^\s>]*/g, '');
}

/** The comments as anyone may see them: no e-mail address, no source position, no unsettled edit. */
export function publicSnapshot(comments: Comment[], known: Person[]): Snapshot {
  const messages = comments.flatMap((comment) => [comment, ...comment.replies]);
  const names = new Pseudonyms(
    known,
    messages.flatMap(({ body }) => mentionsIn(body)),
  );
  const shown = comments.map(
    ({ conflicts, authorName, target, previousTarget, plusOnes, ...comment }): Comment => ({
      ...comment,
      author: comment.ai ? comment.author : names.idOf(comment.author),
      authorName: authorName && withoutDomain(authorName),
      target: target && publicTarget(target),
      previousTarget: previousTarget && publicTarget(previousTarget),
      plusOnes: plusOnes?.map((address) => names.idOf(address)),
      replies: comment.replies.map((reply) =>
        reply.ai ? reply : { ...reply, author: names.idOf(reply.author) },
      ),
    }),
  );
  return withoutAddresses({ comments: shown, people: names.people });
}
