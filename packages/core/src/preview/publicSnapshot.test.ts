import { expect, test } from 'vitest';
import { publicSnapshot } from './publicSnapshot.ts';

const BASE = { id: 'c-1', type: 'task', status: 'open', created: '', target: null, body: 'Hi', replies: [] };

test('no address is left, wherever it stood and however it is spelled', () => {
  const snapshot = publicSnapshot(
    [
      {
        ...BASE,
        author: 'PM@example.test',
        authorName: 'pm@example.test',
        branch: 'dev@example.test/plans',
        body: 'Ask <a.b+c@mail.example.test>, [them](mailto:büro@bücher.example) or @design about logo@2x.png',
        plusOnes: ['dev@localhost'],
        target: {
          url: '/account?user=shopper%40example.test',
          text: 'shopper@example.test',
          fingerprint: { attributes: { 'data-x@example.test': 'y' } },
          source: { file: 'src/Account.tsx' },
        },
        conflicts: [{ field: 'body', revision: 'r', value: 'An unsettled edit' }],
        replies: [{ author: 'design@example.test', ai: false, created: '', body: 'Yes' }],
      },
    ],
    [
      { email: 'design@example.test', name: 'Sample Designer', role: 'designer' },
      { email: 'silent@example.test', name: 'Sample Bystander' },
    ],
  );
  expect(JSON.stringify(snapshot)).not.toMatch(/example|localhost|shopper|Account\.tsx|unsettled|Bystander/);
  expect(snapshot.comments[0].body).toBe(
    'Ask <(address hidden)>, [them](mailto:(address hidden)) or @design about logo@2x.png',
  );
  expect(snapshot.people).toContainEqual({ email: 'design', name: 'Sample Designer', role: 'designer' });
});

test('one person keeps one id, and two who share a handle stay apart', () => {
  const authors = ['pm@example.test', 'pm@other.test', 'PM@example.test'];
  const { comments } = publicSnapshot(
    authors.map((author) => ({ ...BASE, author, body: '@pm' })),
    [],
  );
  expect(comments.map(({ author }) => author)).toEqual(['pm', 'person-2', 'pm']);
});
