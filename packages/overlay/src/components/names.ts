import type { Comment } from '@margo/core/shared';
import { t } from '../locales/tAtStart.ts';
import { personOf } from '../state/people.ts';

export function authorNameOf({ author, authorName }: Pick<Comment, 'author' | 'authorName'>): string {
  return authorName || personOf(author)?.name || author.split('@')[0] || t('person.unknown');
}

export function initialsOf(name: string): string {
  const words = name.split(/[\s._-]+/).filter(Boolean);
  const outerWords = words.length > 1 ? [words[0], words.at(-1)] : words;
  return outerWords.map((word = '') => [...word][0]?.toUpperCase()).join('');
}
