// What a release has stored must open, whole, in every later one. The samples are never edited: a new format gets a new folder.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { attachmentsIn } from '../../packages/core/src/index.ts';
import { createTeam, git } from '../support/repos.ts';
import { cleanUp, openWorkspace } from '../support/workspaces.ts';

afterEach(cleanUp);

const FORMATS = readdirSync(import.meta.dirname).filter((name) => name.startsWith('format-'));

test.for(FORMATS)('%s opens whole, and what only its outbox holds reaches the team', async (format) => {
  const sample = join(import.meta.dirname, format);
  const readJson = (name) => JSON.parse(readFileSync(join(sample, name), 'utf8'));
  const { founder, clone } = createTeam();
  cpSync(join(sample, 'margo'), join(founder, '.margo'), { recursive: true });
  git(founder, 'add', '.margo');
  git(founder, 'commit', '-m', 'Add the comments');
  git(founder, 'push');
  cpSync(join(sample, 'git-margo'), join(founder, '.git/margo'), { recursive: true });
  const { comments, decisions } = readJson('expected.json');

  async function expectWhole(workspace) {
    expect(await workspace.list()).toMatchObject({ comments, problems: [] });
    expect(await workspace.decisions()).toMatchObject(decisions);
    expect(workspace.config).toMatchObject(readJson('margo/config.json'));
    const images = comments.flatMap(({ body }) => attachmentsIn(body));
    expect(images).toHaveLength(2);
    for (const name of images)
      expect((await workspace.attachment(name)).toString('latin1', 1, 4)).toBe('PNG');
    expect(workspace.brief(comments[0]).join('\n')).toContain('Take colours from the tokens.');
  }

  const own = await openWorkspace(founder);
  await expectWhole(own);
  await own.sync();
  await expectWhole(await openWorkspace(clone('teammate')));
});
